const MINUS = '−';

/**
 * A number for people: never a raw float. Two decimals from 10 up, and four significant digits below, so
 * that tiny rewards stay readable.
 */
export function formatNumber(number: number): string {
  if (Number.isNaN(number)) return '?';
  const size = Math.abs(number);
  let digits: string;
  if (size === Infinity) digits = '∞';
  else if (size >= 1e9 || (size < 1e-4 && size > 0))
    digits = Number(size.toPrecision(4)).toExponential().replace('+', '');
  else digits = String(Number(size >= 10 ? size.toFixed(2) : size.toPrecision(4)));
  return number < 0 ? MINUS + digits : digits;
}

export function formatVector(numbers: readonly number[]): string {
  if (numbers.length === 1) return formatNumber(numbers[0]);
  const shown = numbers.slice(0, 5).map(formatNumber);
  return `(${shown.join(',\u00a0')}${numbers.length > shown.length ? ', …' : ''})`;
}

export function formatPercent(probability: number): string {
  return `${Number((100 * probability).toFixed(1))}%`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}

/** "1 task", "3 tasks". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}
