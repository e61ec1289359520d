import { ensureDependencies } from './dependencies.js';
import { buildDist, isDistCurrent } from './dist.js';
import { fail } from './project.js';

ensureDependencies();
if (!isDistCurrent()) {
  console.error('Building…');
  if (!buildDist()) fail('The build failed.');
}
// In this process the command sees our flags, and a signal that ends us ends the server.
await import('../dist/cli/main.js');
