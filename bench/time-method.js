// Times `solve` and JSON.parse on one file, in turns, and prints their medians with the peak memory.
import { readFileSync } from 'node:fs';
import { solve } from '../dist/lib/index.js';
import { median } from './statistics.js';

const WARM_UPS = 5;
const TURNS = 21;

const [file, method] = process.argv.slice(2);
const text = readFileSync(file, 'utf8');
const [parses, solves] = [[], []];
for (let turn = 0; turn < WARM_UPS + TURNS; turn++) {
  const start = performance.now();
  const problem = JSON.parse(text);
  const parsed = performance.now();
  await solve(problem, { method, check: false });
  parses.push(parsed - start);
  solves.push(performance.now() - parsed);
}
const [parseMs, solveMs] = [parses, solves].map((times) => median(times.slice(WARM_UPS)));
console.log(JSON.stringify({ parseMs, solveMs, peakMb: process.resourceUsage().maxRSS / 1024 }));
