import type { PyScalar } from '../python/values';

const NULL = /^(?:~|null|Null|NULL|)$/;
const TRUE = /^(?:yes|Yes|YES|true|True|TRUE|on|On|ON)$/;
const FALSE = /^(?:no|No|NO|false|False|FALSE|off|Off|OFF)$/;
const NOT_A_NUMBER = /^\.(?:nan|NaN|NAN)$/;
const INFINITY = /^[-+]?\.(?:inf|Inf|INF)$/;
const INTEGER = /^[-+]?(?:0b_*[01][01_]*|0x_*[\da-fA-F][\da-fA-F_]*|0[0-7_]*|[1-9][\d_]*(?::[0-5]?\d)*)$/;
/** A float needs its point, and an exponent needs its sign. */
const FLOAT =
  /^(?:(?:[-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][-+]\d+)?|[-+]?\d[\d_]*(?::[0-5]?\d)+\.[\d_]*)$/;
/** No number that a problem can hold is longer. */
const LONGEST_NUMBER = 1100;

/** What a scalar without quotes means to PyYAML, which follows YAML 1.1 but for `y` and `n`. */
export function plainScalar(text: string): PyScalar {
  if (text.length > LONGEST_NUMBER) return text;
  if (INTEGER.test(text)) return integer(text);
  if (FLOAT.test(text)) return float(text);
  if (INFINITY.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  if (NOT_A_NUMBER.test(text)) return NaN;
  return NULL.test(text) ? null : TRUE.test(text) ? true : FALSE.test(text) ? false : text;
}

/** Parts between colons count in sixties, as in 1:30. */
const partsOf = (text: string): string[] => text.replace(/[_+]|^-/g, '').split(':');

function integer(text: string): bigint {
  const size = partsOf(text).reduce(
    (total, part, index) => 60n * total + BigInt(index === 0 ? part.replace(/^0(?=\d)/, '0o') : part),
    0n,
  );
  return text[0] === '-' ? -size : size;
}

function float(text: string): number {
  const size = partsOf(text).reduce((total, part) => 60 * total + Number(part), 0);
  return text[0] === '-' ? -size : size;
}
