import { LARGEST_NUMBER } from '../limits';

export type DecimalMark = '.' | ',';

/** Thousands may be set off by the other mark, a space or an apostrophe, in threes or in Indian twos. */
function numberPattern(mark: DecimalMark, other: DecimalMark): RegExp {
  const whole = `\\d+|[1-9]\\d{0,2}([${other} '])(?:\\d{3}\\3){0,99}\\d{3}|[1-9]\\d?(?:[${other}]\\d\\d){1,9}[${other}]\\d{3}`;
  return new RegExp(`^([+-]?)(?=[${mark}]?\\d)(${whole})?(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`, 'i');
}

const PATTERNS = { '.': numberPattern('.', ','), ',': numberPattern(',', '.') };

/** A number that is written with the given decimal mark, or null. It may be of any size. */
export function readNumber(text: string, mark: DecimalMark): number | null {
  const plain = text.normalize('NFKC').trim().replace(/[−–‐]/g, '-').replaceAll('’', "'");
  const match = PATTERNS[mark].exec(plain);
  if (!match) return null;
  const [, sign, whole = '', , fraction = '', exponent = ''] = match;
  // Adding zero turns −0 into 0.
  return Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}${exponent}`) + 0;
}

/**
 * A number as someone types it, or null if it is none, is too large or is ambiguous like `1,234`. The page
 * shows decimals with a dot, so `1.234` is not ambiguous here.
 */
export function readTypedNumber(text: string): number | null {
  const withDot = readNumber(text, '.');
  const withComma = readNumber(text, ',');
  if (withDot !== null && withComma !== null && text.includes(',')) return null;
  const number = withDot ?? withComma;
  return number !== null && Math.abs(number) <= LARGEST_NUMBER ? number : null;
}
