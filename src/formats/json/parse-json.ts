import { InputError } from '../../solver/input-error';
import { prescan, type LongListCheck } from './prescan';
import { syntaxError } from './syntax-error';

/** JSON.parse, with the limits checked first and an error that gives the line and column. */
export function parseJson(text: string, checkLongList?: LongListCheck): unknown {
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  prescan(text, checkLongList);
  try {
    return JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
}
