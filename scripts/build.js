import { ensureDependencies, hasDependencies } from './dependencies.js';
import { buildDist, isDistCurrent } from './dist.js';
import { fail } from './project.js';

// This is also `prepare`, so it runs after `npm install --omit=dev`, which must not be undone.
const isInstalling = ['install', 'ci'].includes(process.env.npm_command);

if (!isInstalling || (hasDependencies() && !isDistCurrent())) {
  ensureDependencies();
  if (!buildDist()) fail('The build failed.');
}
