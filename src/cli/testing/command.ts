import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { createBuilder } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Builds the real command into a scratch folder, which is also where it runs. */
export function builtCommand() {
  const folder = mkdtempSync(join(tmpdir(), 'regret-lab-'));

  function write(name: string, contents: string) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
    return name;
  }

  const start = (args: string[]) => spawn(process.execPath, ['dist/cli/main.js', ...args], { cwd: folder });

  async function run(args: string[], input = '') {
    const child = start(args);
    // A command that refuses its flags never reads its input.
    child.stdin.on('error', () => {}).end(input);
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { code, stdout, stderr };
  }

  beforeAll(async () => {
    write('package.json', '{ "type": "module" }');
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
    const into = (name: string) => ({ build: { outDir: join(folder, 'dist', name) } });
    const builder = await createBuilder({
      configFile: 'vite.node.config.ts',
      logLevel: 'error',
      environments: { library: into('lib'), command: into('cli') },
    });
    await builder.buildApp();
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  return { folder, write, start, run };
}
