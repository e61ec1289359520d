import { formatNumber } from '../../wording/numbers';

export const TICK = { fill: 'var(--muted)', fontSize: '0.75rem' };
const compact = new Intl.NumberFormat('en', { notation: 'compact' });
export const tickText = (value: number): string =>
  Math.abs(value) >= 1e4 && Math.abs(value) < 1e15 ? compact.format(value) : formatNumber(value);

/** About `count` round numbers that cover the values and 0. */
export function roundTicks(values: number[], count: number, whole: boolean): number[] {
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const rough = (most - least || 1) / count;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(
    whole ? 1 : 0,
    unit * ([1, 2, 5, 10].find((multiple) => multiple * unit >= rough) ?? 10),
  );
  const first = Math.floor(least / step);
  return Array.from(
    { length: Math.max(2, Math.ceil(most / step) - first + 1) },
    (_, index) => (first + index) * step,
  );
}

/** Pixels at the page's text size, which is larger while presenting. */
export const scaled = (pixels: number): number =>
  (pixels * parseFloat(getComputedStyle(document.documentElement).fontSize)) / 16;
