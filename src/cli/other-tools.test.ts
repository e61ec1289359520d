import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { casePath } from '../formats/testing/cases';
import { PYDCOP_SAMPLE, WCSP_SAMPLE, XCSP_SAMPLE } from '../formats/testing/peer-samples';
import { builtCommand } from './testing/command';

const { run, write } = builtCommand();
const FLOOD = casePath('flood');
const valueOf = async (text: string) => JSON.parse((await run(['solve', '-', '--json'], text)).stdout).value;

describe.concurrent('other tools’ files', () => {
  test.each([
    ['pyDCOP', PYDCOP_SAMPLE, 3],
    ['XCSP', XCSP_SAMPLE, 7],
    ['WCSP', WCSP_SAMPLE, 4],
  ])('%s on standard input converts to a problem file', async (_, text, value) => {
    expect(await valueOf((await run(['convert', '-', '--to', 'json'], text)).stdout)).toBe(value);
  });

  test('an infeasible problem lists the factors that clash', async () => {
    const { stdout } = await run(['solve', '-'], 'p 2 2 3 1  2 2  1 0 1 1 0 0  1 1 0 0  1 0 1 1 1 0');
    expect(stdout).toMatch(/Clashing factor +Variables\nf0 +x0\nf2 +x0\n[^]*2 factors cannot all hold/);
  });

  test('the worst case is the same belief by name, from a result and from an evaluation', async () => {
    const result = write('result.json', (await run(['solve', FLOOD, '--json'])).stdout);
    const evaluation = (await run(['evaluate', FLOOD, '--plan', result, '--json'])).stdout;
    const convert = async (belief: string) =>
      (await run(['convert', FLOOD, '--to', 'pydcop', '--belief', belief], evaluation)).stdout;
    const [worst, ...same] = await Promise.all(['worst', result, '-'].map(convert));
    expect(same).toEqual([worst, worst]);
    expect(await convert('uniform')).not.toBe(worst);
  });

  test.each([
    ['--belief is for pydcop and wcsp', ['--to', 'json', '--belief', 'worst']],
    ['No task has the state "damp"', ['--to', 'wcsp', '--belief', 'state:damp']],
    ['state:NAME or a file', ['--to', 'wcsp', '--belief', 'dry']],
  ])('refuses: %s', async (cause, flags) => {
    expect(await run(['convert', FLOOD, ...flags])).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  });
});

// Other people's files are read where they lie, with the answers that their manifest lists.
const FOLDER = resolve(process.env.PEER_FILES ?? '../shared/peer-files');
const MANIFEST = resolve(FOLDER, 'MANIFEST.tsv');

describe.concurrent('public files', () => {
  if (!existsSync(MANIFEST)) return void test.skip('are not here: set PEER_FILES to their folder', () => {});
  const rows = readFileSync(MANIFEST, 'utf8').trim().split(/\r?\n/).slice(1);
  test.each(rows.map((row) => row.split('\t')))('%s (%s): %s', async (file, _, optimum, variables) => {
    const { code, stdout, stderr } = await run(['solve', resolve(FOLDER, file), '--json']);
    if (optimum === 'refuse')
      return void expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: .*Line \d+.*\n$/)]);
    const { status, value, plan, clash } = JSON.parse(stdout);
    if (optimum === 'infeasible')
      return void expect([status, clash.irreducible]).toEqual(['infeasible', true]);
    expect([status, Object.keys(plan).length]).toEqual(['optimal', Number(variables)]);
    expect(Math.abs(value - Number(optimum))).toBeLessThan(1e-6);
  });
});
