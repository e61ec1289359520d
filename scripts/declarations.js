import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { inProject, runTool, TO_STANDARD_ERROR } from './project.js';

/** Writes the library's types to dist/types, and says whether that succeeded. */
export function buildDeclarations() {
  if (!runTool(['typescript', 'tsc'], ['--project', 'tsconfig.types.json'], { stdio: TO_STANDARD_ERROR }))
    return false;
  const names = readdirSync(inProject('dist/types'), { recursive: true });
  for (const file of names
    .filter((name) => name.endsWith('.d.ts'))
    .map((name) => inProject('dist/types', name))) {
    // The source leaves extensions to the bundler, but a project that resolves modules as Node does needs them.
    writeFileSync(file, readFileSync(file, 'utf8').replace(/((?:from |import\()['"]\.[^'"]*)/g, '$1.js'));
  }
  return true;
}
