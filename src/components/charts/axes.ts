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

/** Powers of ten that cover the positive values, with 2 and 5 between them where they are few. */
export function logTicks(values: number[]): number[] {
  const positive = values.filter((value) => value > 0);
  if (positive.length === 0) return [1, 10];
  const [least, most] = [Math.min(...positive), Math.max(...positive)];
  const [first, last] = [Math.floor(Math.log10(least)), Math.floor(Math.log10(most)) + 1];
  const multiples = most / least < 200 ? [1, 2, 5] : [1];
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => first + index).flatMap((power) =>
    multiples.map((multiple) => Number(`${multiple}e${power}`)),
  );
  return ticks.slice(
    Math.max(
      0,
      ticks.findLastIndex((tick) => tick <= least),
    ),
    ticks.findIndex((tick) => tick > most) + 1,
  );
}

export const AXIS = { tick: TICK, axisLine: false, tickLine: false };

/** The props that make an axis show exactly these ticks, from the first to the last. */
export const spanning = (ticks: number[]): { ticks: number[]; domain: number[] } => ({
  ticks,
  domain: [ticks[0], ticks[ticks.length - 1]],
});

/** Room for the longest of these labels. */
export const widthFor = (labels: string[]): number =>
  10 + scaled(7.5) * Math.max(...labels.map(({ length }) => length));

/** The whole numbers from 1 to `last`, with room beside both. */
export const countingAxis = (last: number): { ticks: number[]; domain: number[] } => ({
  ticks: [...new Set([1, ...roundTicks([last], 8, true)])].filter((tick) => tick >= 1 && tick <= last),
  domain: [0.5, last + 0.5],
});
