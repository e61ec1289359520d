import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildDeclarations } from './declarations.js';
import { inProject, readJson, runTool, TO_STANDARD_ERROR } from './project.js';

const SOURCES = [
  'src',
  'public',
  'cases',
  'scripts',
  'index.html',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.types.json',
  'vite.config.ts',
  'vite.node.config.ts',
];
const COMMAND = 'dist/cli/main.js';
const OUTPUTS = [COMMAND, 'dist/lib/index.js', 'dist/types/index.d.ts', 'dist/site/index.html'];
const STAMP = 'dist/built-from.json';

/** Builds the command, the library with its types, and the site, and says whether that succeeded. */
export function buildDist() {
  const sources = fingerprint();
  for (const stale of [STAMP, 'dist/cli', 'dist/lib', 'dist/types'])
    rmSync(inProject(stale), { recursive: true, force: true });
  if (!viteBuild('vite.node.config.ts')) return false;
  chmodSync(inProject(COMMAND), 0o755);
  if (!viteBuild('vite.config.ts') || !buildDeclarations()) return false;
  writeFileSync(inProject(STAMP), JSON.stringify({ sources }));
  return true;
}

export function isDistCurrent() {
  return OUTPUTS.every((file) => existsSync(inProject(file))) && readJson(STAMP)?.sources === fingerprint();
}

function viteBuild(config) {
  return runTool(['vite'], ['build', '--config', config, '--logLevel', 'warn'], {
    stdio: TO_STANDARD_ERROR,
    // Any other value would put React's development build in the site.
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of SOURCES.flatMap(filesAt)) hash.update(`${file}\0`).update(readFileSync(inProject(file)));
  return hash.digest('hex');
}

function filesAt(path) {
  const stats = statSync(inProject(path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(inProject(path))
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}
