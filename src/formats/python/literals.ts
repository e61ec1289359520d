import { unsupported, type Syntax } from './syntax';

/** A longer number is past the limit on integers in any base. */
const MOST_DIGITS = 1100;

export function numberLiteral(node: Syntax): bigint | number {
  const digits = node.text.replaceAll('_', '').toLowerCase();
  if (digits.length > MOST_DIGITS) node.refuse(`a number is longer than the limit of ${MOST_DIGITS} digits`);
  if (digits.endsWith('j')) unsupported(node, 'complex number');
  if (/^0+[1-9]\d*$/.test(digits)) node.refuse(`Python allows no leading zero in ${digits}`);
  return /^(?:\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/.test(digits)
    ? BigInt(digits)
    : /^0[xob]/.test(digits)
      ? unsupported(node)
      : Number(digits);
}

const ESCAPES = new Map(
  Object.entries({ n: '\n', t: '\t', r: '\r', '\\': '\\', "'": "'", '"': '"', '\n': '' }),
);

export function stringLiteral(node: Syntax): string {
  const [, prefix, , contents] = /^([ur]?)('''|"""|'|")([^]*)\2$/i.exec(node.text) ?? unsupported(node);
  if (/r/i.test(prefix)) return contents;
  return contents.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])/g, (_, escape: string) =>
    escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES.get(escape) ?? unsupported(node, `escape \\${escape} in`)),
  );
}
