import { ensureDependencies, hasDependencies } from './dependencies.js';
import { buildDist, isDistCurrent } from './dist.js';
import { fail } from './project.js';

/** This is also `prepare`, which npm runs on the way to other things. */
function isWanted() {
  const command = process.env.npm_command;
  // After `npm install --omit=dev` the tools are missing on purpose.
  if (command === 'install' || command === 'ci') return hasDependencies() && !isDistCurrent();
  return command !== 'pack' || !isDistCurrent();
}

if (isWanted()) {
  ensureDependencies();
  if (!buildDist()) fail('The build failed.');
}
