import { InputError } from '../../solver/input-error';
import { LIMITS } from '../limits';
import type { Path } from '../place';
import { lineAndColumn } from './line-and-column';

export type LongListCheck = (path: Path, length: number) => void;

/** A shorter list is cheap to parse, and is better refused afterwards, when its owner's id is known. */
const LONG_LIST = 50_000;

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const IN_LIST = -1;

/**
 * Refuses deep nesting and reports long lists, in one pass that allocates nothing. JSON.parse would spend
 * many seconds and gigabytes on such a file first. Malformed text passes: it is the parser's to report.
 * Gives the number of fields, over all objects.
 */
export function prescan(text: string, checkLongList?: LongListCheck): number {
  // For each open level: the commas so far, and where an object's current key starts.
  const commas = new Int32Array(LIMITS.nesting + 1);
  const keyStarts = new Int32Array(LIMITS.nesting + 1);
  let depth = 0;
  let lastString = 0;
  let fields = 0;

  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COMMA) commas[depth]++;
    else if (code === QUOTE) at = endOfString(text, (lastString = at));
    else if (code < COLON) continue;
    else if (code === COLON) {
      keyStarts[depth] = lastString;
      fields++;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > LIMITS.nesting) throw tooDeep(text, at);
      commas[depth] = 0;
      keyStarts[depth] = IN_LIST;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      if (code === CLOSE_LIST && commas[depth] >= LONG_LIST)
        checkLongList?.(pathTo(text, depth, commas, keyStarts), commas[depth] + 1);
      if (--depth <= 0) break;
    }
  }
  return fields;
}

export function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) break;
    if (code === BACKSLASH) at++;
  }
  return at;
}

function pathTo(text: string, depth: number, commas: Int32Array, keyStarts: Int32Array): Path {
  return Array.from(keyStarts.subarray(1, depth), (start, level) =>
    start === IN_LIST ? commas[level + 1] : text.slice(start + 1, endOfString(text, start)),
  );
}

function tooDeep(text: string, at: number): InputError {
  return new InputError(
    `The file passes the limit of ${LIMITS.nesting} levels of nesting at ${lineAndColumn(text, at)}.`,
  );
}
