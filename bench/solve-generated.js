// Solves one generated problem with `auto`, and prints what was proven with the time and the peak memory.
import { generateProblem, solve } from '../dist/lib/index.js';
import { peakMb } from './memory.js';

const [extraLinks, seed] = process.argv.slice(2).map(Number);
const problem = generateProblem({ agents: 100, states: 25, extraLinks, seed });
const start = performance.now();
const { status, maxRegret, lowerBound } = await solve(problem, { method: 'auto' });
const seconds = (performance.now() - start) / 1000;
const gap = (maxRegret - lowerBound) / maxRegret;
console.log(JSON.stringify({ status, gap, seconds, peakMb: peakMb() }));
