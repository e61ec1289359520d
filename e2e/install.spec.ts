import { expect, test } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build } from 'vite';
import { labOn } from './lab';

test.describe.configure({ mode: 'serial' });

let project;
const inProject = (...parts) => join(project, ...parts);
const run = (program, args, cwd = project) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, FORCE_COLOR: '0' },
    shell: process.platform === 'win32',
  });

test.beforeAll(() => {
  test.setTimeout(600_000);
  project = mkdtempSync(join(tmpdir(), 'regret-lab-'));
  const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', project], '.'));
  writeFileSync(inProject('package.json'), '{ "type": "module", "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', `./${filename}`]);
  cpSync(inProject('node_modules/regret-lab/cases'), inProject('cases'), { recursive: true });
});
test.afterAll(() => rmSync(project, { recursive: true }));

test('the installed command solves with GLPK, reads another tool’s file and runs an experiment', () => {
  const command = (...args) => run(inProject('node_modules/.bin/regret-lab'), args);
  const solved = (...args) => JSON.parse(command('solve', ...args, '--json'));
  expect(solved('cases/flood.json', '--method', 'icg-central')).toMatchObject({
    status: 'optimal',
    maxRegret: 8,
  });
  writeFileSync(inProject('flood.yaml'), command('convert', 'cases/flood.json', '--to', 'pydcop'));
  expect(solved('flood.yaml').value).toBe(16.5);
  const { runs } = JSON.parse(
    command('experiment', 'regret', '--sizes', '3x3', '--instances', '1', '--json'),
  );
  expect(runs.map(({ outcome }) => outcome)).toEqual(['finished', 'finished', 'finished']);
});

test('the installed command serves a playground that works', async ({ page }) => {
  const server = spawn(process.execPath, [
    inProject('node_modules/regret-lab/dist/cli/main.js'),
    '--no-open',
    '--port',
    '0',
  ]);
  try {
    await page.goto(/http:\S+/.exec(String(await once(server.stdout, 'data')))[0]);
    const lab = labOn(page);
    await lab.ready();
    await lab.button('Go to end').click();
    await expect(lab.result).toContainText('Maximum regret 8');
  } finally {
    server.kill();
  }
});

test('the manual’s example of the library runs, with no React installed', () => {
  writeFileSync(
    inProject('example.js'),
    /```js\n([^]*?)```/.exec(readFileSync('docs/library.md', 'utf8'))[1],
  );
  expect(run(process.execPath, ['example.js'])).toMatch(/^optimal 8 .*Ambulance: 'School'/s);
  expect(
    readdirSync(inProject('node_modules')).filter((name) => /react|cytoscape|zustand/.test(name)),
  ).toEqual([]);
});

test('the library exports only what the manual names', () => {
  writeFileSync(inProject('names.js'), `console.log(Object.keys(await import('regret-lab')).join(' '));`);
  const names = run(process.execPath, ['names.js']).trim().split(' ');
  const manual = readFileSync('docs/library.md', 'utf8').match(/(?<=`)\w+(?=[`(])/g);
  expect(names).toContain('solve');
  expect(manual).toEqual(expect.arrayContaining(names));
});

for (const [module, moduleResolution] of [
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
]) {
  test(`the types hold under ${moduleResolution} resolution`, () => {
    const source = `
      import { generateProblem, solve, type Result } from 'regret-lab';
      const problem = generateProblem({ agents: 2, states: 2, seed: 1 });
      export const { maxRegret }: Result = await solve(problem, { method: 'frontier' });
      // @ts-expect-error There is no such method.
      await solve(problem, { method: 'guess' });`;
    const compilerOptions = {
      module,
      moduleResolution,
      target: 'es2023',
      strict: true,
      noEmit: true,
      types: [],
    };
    writeFileSync(inProject('typed.ts'), source);
    writeFileSync(inProject('tsconfig.json'), JSON.stringify({ compilerOptions, files: ['typed.ts'] }));
    expect(run(process.execPath, [resolve('node_modules/typescript/bin/tsc')])).toBe('');
  });
}

test('a bundler takes the library into a page’s worker, GLPK included', async ({ page }) => {
  const text = JSON.stringify(readFileSync('cases/ranked-states.json', 'utf8'));
  const source = `
    import { readProblem, solve } from 'regret-lab';
    readProblem(${text}).then(({ problem }) => solve(problem)).then(({ status }) => postMessage(status));`;
  const main = `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage = ({ data }) => (document.title = data);`;
  writeFileSync(inProject('worker.js'), source);
  writeFileSync(inProject('main.js'), main);
  writeFileSync(inProject('index.html'), '<script type="module" src="./main.js"></script>');
  await build({ root: project, configFile: false, logLevel: 'error', worker: { format: 'es' } });
  await page.route('**/*', (route) => {
    const path = inProject('dist', new URL(route.request().url()).pathname);
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  await page.goto('/index.html');
  await expect(page).toHaveTitle('optimal');
});
