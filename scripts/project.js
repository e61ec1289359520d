import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const inProject = (...parts) => join(ROOT, ...parts);

/** Undefined if the file is missing or unreadable. */
export function readJson(...parts) {
  try {
    return JSON.parse(readFileSync(inProject(...parts), 'utf8'));
  } catch {
    return undefined;
  }
}

/** Sends a child's output to standard error, which keeps `npm pack --json` readable. */
export const TO_STANDARD_ERROR = ['ignore', 2, 2];

/** Runs a command in the project's folder, and says whether it succeeded. */
export function run(command, args, options = {}) {
  return spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options }).status === 0;
}

/** Runs an installed package's command through Node itself, which needs no shell on any system. */
export function runTool([packageName, command = packageName], args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = inProject('node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
  return run(process.execPath, [script, ...args], options);
}

export function fail(message) {
  console.error(message);
  process.exit(1);
}
