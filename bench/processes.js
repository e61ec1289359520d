import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median } from './statistics.js';

const beside = (file) => fileURLToPath(new URL(file, import.meta.url));

/** Settings such as NODE_EXTRA_CA_CERTS slow every start of Node, and so would blur the ratios. */
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')));

export const regretLab = (...args) => [process.execPath, beside('../dist/cli/main.js'), ...args];

export function run([program, ...args]) {
  const ended = spawnSync(program, args, { env, encoding: 'utf8', maxBuffer: Infinity });
  if (ended.status !== 0) throw ended.error ?? new Error(`${program} ${args.join(' ')}: ${ended.stderr}`);
  return ended;
}

export const isInstalled = (program) => !spawnSync(program, { stdio: 'ignore' }).error;

/** What a script in this folder prints as JSON. It has a process of its own, so the peak memory is its own. */
export const runScript = (script, ...args) =>
  JSON.parse(run([process.execPath, beside(script), ...args.map(String)]).stdout);

/** Each command's median seconds from start to exit, taken in turns, and what it printed. */
export function timeInTurns(commands, turns) {
  // The first turn is not timed: it brings the files into memory.
  const timings = commands.map((command) => ({ command, output: run(command).stdout, times: [] }));
  for (let turn = 0; turn < turns; turn++) {
    for (const { command, times } of timings) {
      const start = performance.now();
      run(command);
      times.push((performance.now() - start) / 1000);
    }
  }
  return timings.map(({ output, times }) => ({ output, seconds: median(times) }));
}

export function peakMbOf([node, ...args]) {
  return Number(run([node, '--import', new URL('report-memory.js', import.meta.url).href, ...args]).stderr);
}

/** Gives `rowsFrom` a function that saves a text and returns its path, and removes those files afterwards. */
export function* withInputs(rowsFrom) {
  const folder = mkdtempSync(join(tmpdir(), 'regret-lab-bench-'));
  try {
    yield* rowsFrom((name, text) => {
      writeFileSync(join(folder, name), text);
      return join(folder, name);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
