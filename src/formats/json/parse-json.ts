import { InputError } from '../../solver/input-error';
import { prescan, type LongListCheck } from './prescan';
import { checkNoRepeatedField } from './repeated-field';
import { syntaxError } from './syntax-error';

/** JSON.parse, with the limits checked first and an error that gives the line and column. */
export function parseJson(text: string, checkLongList?: LongListCheck): unknown {
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  const fields = prescan(text, checkLongList);
  const file = parse(text);
  checkNoRepeatedField(text, file, fields);
  return file;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
}
