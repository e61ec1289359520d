import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const TIMER = fileURLToPath(new URL('time-method.js', import.meta.url));

export function* solverRows() {
  // A process of its own, so that the peak memory is the method's alone.
  const { parseMs, solveMs, peakMb } = JSON.parse(
    execFileSync(process.execPath, [TIMER, 'cases/tree-100x200x50.json', 'icg-max-sum']),
  );
  const ratio = solveMs / parseMs;
  yield {
    work: '`icg-max-sum`, 100 × 200 × 50, warm',
    against: '`JSON.parse` of the file',
    measured: `${ratio.toFixed(0)}× (${solveMs.toFixed(0)} ms), ${peakMb.toFixed(0)} MB`,
    target: '≤ 100×, under 200 MB',
    met: ratio <= 100 && peakMb < 200,
  };
}
