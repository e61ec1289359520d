import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const TIMER = fileURLToPath(new URL('time-method.js', import.meta.url));
const TARGETS = [
  { method: 'frontier', mostRatio: 3 },
  { method: 'icg-max-sum', mostRatio: 100 },
];
const MOST_MB = 200;

export function* solverRows() {
  for (const { method, mostRatio } of TARGETS) {
    // A process of its own, so that the peak memory is the method's alone.
    const { parseMs, solveMs, peakMb } = JSON.parse(
      execFileSync(process.execPath, [TIMER, 'cases/tree-100x200x50.json', method]),
    );
    const ratio = solveMs / parseMs;
    yield {
      work: `\`${method}\`, 100 × 200 × 50, warm`,
      against: '`JSON.parse` of the file',
      measured: `${ratio.toFixed(1)}× (${solveMs.toFixed(1)} ms), ${peakMb.toFixed(0)} MB`,
      target: `≤ ${mostRatio}×, under ${MOST_MB} MB`,
      met: ratio <= mostRatio && peakMb < MOST_MB,
    };
  }
}
