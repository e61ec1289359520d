import { runScript } from './processes.js';

const TARGETS = [
  { method: 'frontier', mostRatio: 3 },
  { method: 'icg-max-sum', mostRatio: 30 },
];
const TURNS = 51;

export function* solverRows() {
  for (const { method, mostRatio } of TARGETS) {
    const { parseMs, solveMs, peakMb } = runScript(
      'time-method.js',
      'cases/tree-100x200x50.json',
      method,
      TURNS,
    );
    const ratio = solveMs / parseMs;
    yield {
      work: `\`${method}\`, 100 × 200 × 50, warm`,
      against: '`JSON.parse` of the file',
      measured: `${ratio.toFixed(1)}× (${solveMs.toFixed(1)} ms), ${peakMb.toFixed(0)} MB`,
      target: `≤ ${mostRatio}×`,
      met: ratio <= mostRatio,
    };
  }
}
