// Times `frontier` and `icg-central` on the same generated trees, and prints both with the peak memory.
import { generateProblem, solve } from '../dist/lib/index.js';
import { peakMb } from './memory.js';
import { median } from './statistics.js';

const FRONTIER_CALLS = 301;

async function timed(problem, method, timeLimit) {
  const start = performance.now();
  const result = await solve(problem, { method, timeLimit, check: false });
  return { ...result, ms: performance.now() - start };
}

async function frontierMs(problem) {
  const times = [];
  while (times.length < FRONTIER_CALLS) times.push((await timed(problem, 'frontier')).ms);
  return median(times);
}

const [agents, seeds, timeLimit] = process.argv.slice(2).map(Number);
const problems = Array.from({ length: seeds }, (_, index) =>
  generateProblem({ agents, states: 25, seed: index + 1 }),
);
for (let turn = 0; turn < 5; turn++) await frontierMs(problems[turn % seeds]);
const frontierMb = peakMb();
await timed(generateProblem({ agents: 5, states: 25, seed: 0 }), 'icg-central');

const runs = [];
for (const problem of problems) {
  const central = await timed(problem, 'icg-central', timeLimit);
  const finished = central.stopped === 'converged';
  const { maxRegret } = await timed(problem, 'frontier');
  if (finished && Math.abs(central.maxRegret - maxRegret) > 1e-6 * maxRegret)
    throw new Error(`The optima differ: ${central.maxRegret} and ${maxRegret}.`);
  runs.push({ finished, centralMs: central.ms, frontierMs: await frontierMs(problem) });
}
console.log(JSON.stringify({ runs, frontierMb, centralMb: peakMb() }));
