import { runScript } from './processes.js';
import { median } from './statistics.js';

const SIZES = [
  { agents: 10, seeds: 5, seconds: 10, leastRatio: 500 },
  { agents: 20, seeds: 3, seconds: 10 },
];

const rounded = (ratio) => Number(ratio.toPrecision(2)).toLocaleString('en');

export function* centralRows() {
  for (const { agents, seeds, seconds, leastRatio } of SIZES) {
    const { runs, frontierMb, centralMb } = runScript('time-central.js', agents, seeds, seconds);
    const ratios = runs.map(({ centralMs, frontierMs }) => centralMs / frontierMs);
    const cut = runs.filter(({ finished }) => !finished).length;
    const milliseconds = median(runs.map(({ frontierMs }) => frontierMs));
    yield {
      work: `\`frontier\`, ${agents} × ${2 * agents} × 25, warm, seeds 1 to ${seeds}`,
      against: `\`icg-central\`${cut > 0 ? `, cut off at ${seconds} s on ${cut} of them` : ''}`,
      measured:
        `${cut > 0 ? 'at least ' : ''}${rounded(median(ratios))}× faster (${milliseconds.toFixed(2)} ms; ` +
        `least ${rounded(Math.min(...ratios))}×), ${frontierMb.toFixed(0)} MB against ${centralMb.toFixed(0)} MB`,
      target: leastRatio ? `≥ ${leastRatio}×` : 'none',
      met: !leastRatio || median(ratios) >= leastRatio,
    };
  }
}
