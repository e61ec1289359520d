// Times `solve` on a small file and on one ten times its size, with what each first adds to the peak memory.
import { readFileSync } from 'node:fs';
import { solve } from '../dist/lib/index.js';
import { peakMb } from './memory.js';
import { median } from './statistics.js';

const WARM_UPS = 2;
const TURNS = 7;
/** Both sides then leave as much garbage, and each pays for collecting its own. */
const SMALL_CALLS = 10;

async function millisecondsFor(problem, calls) {
  const start = performance.now();
  for (let call = 0; call < calls; call++) await solve(problem);
  return (performance.now() - start) / calls;
}

const idleMb = peakMb();
async function firstSolve(file) {
  const problem = JSON.parse(readFileSync(file, 'utf8'));
  await solve(problem);
  return { problem, mb: peakMb() - idleMb };
}

const small = await firstSolve(process.argv[2]);
const large = await firstSolve(process.argv[3]);
const ratios = [];
for (let turn = 0; turn < WARM_UPS + TURNS; turn++)
  ratios.push(
    (await millisecondsFor(large.problem, 1)) / (await millisecondsFor(small.problem, SMALL_CALLS)),
  );
console.log(JSON.stringify({ times: median(ratios.slice(WARM_UPS)), smallMb: small.mb, largeMb: large.mb }));
