import { InputError } from '../solver/input-error';
import { checkProblem } from './check-problem';
import { decodeText } from './decode-text';
import { FORMATS, type Format, type Reading } from './formats';

export type { Reading };

/** Reads a problem in any known format. Throws an InputError that names the place and the cause. */
export async function readProblem(source: Uint8Array | string, fileName = ''): Promise<Reading> {
  const text = decodeText(source);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  const reading = await formatOf(text, fileName.toLowerCase()).read(text);
  await checkProblem(reading.problem);
  return reading;
}

function formatOf(text: string, fileName: string): Format {
  const formats: Format[] = Object.values(FORMATS);
  const format =
    formats.find(({ extensions }) => extensions.some((extension) => fileName.endsWith(extension))) ??
    formats.find((candidate) => candidate.recognises(text));
  if (format) return format;
  const known = formats.map(({ label }) => label).join(', ');
  throw new InputError(`The file is not in a format that Regret Lab reads (${known}).`);
}
