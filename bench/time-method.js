// Times `solve` and JSON.parse on one file, in turns, and prints their medians with the peak memory.
import { readFileSync } from 'node:fs';
import { solve } from '../dist/lib/index.js';
import { peakMb } from './memory.js';
import { median } from './statistics.js';

const [file, method, turns] = process.argv.slice(2);
const text = readFileSync(file, 'utf8');
const [parses, solves] = [[], []];
for (let turn = 0; turn < 2 * turns; turn++) {
  const start = performance.now();
  const problem = JSON.parse(text);
  const parsed = performance.now();
  await solve(problem, { method, check: false });
  parses.push(parsed - start);
  solves.push(performance.now() - parsed);
}
// As many turns again come first, to warm up.
const [parseMs, solveMs] = [parses, solves].map((times) => median(times.slice(turns)));
console.log(JSON.stringify({ parseMs, solveMs, peakMb: peakMb() }));
