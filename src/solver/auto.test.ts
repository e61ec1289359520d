import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveAuto } from './auto';
import { Budget } from './budget';
import { loadModel } from './load-model';
import type { Problem } from './problem';
import { DEFAULT_SETTINGS } from './settings';
import { anyProblem } from './testing/arbitraries';
import { runsOutAfter } from './testing/budgets';
import { stateTotals, trueMaxRegret, trueMinimax } from './testing/oracle';
import { expected, loadCase, scaled } from './testing/problems';
import { chain } from './testing/shapes';
import { judge } from './verdict';

async function auto(problem: Problem, budget = Budget.unlimited()) {
  const model = await loadModel(problem);
  return judge(model, solveAuto(model, DEFAULT_SETTINGS, budget), DEFAULT_SETTINGS, Budget.unlimited());
}

const enumerated = Object.keys(expected).filter((name) => expected[name].foundBy?.includes('enumeration'));

test.each(enumerated)('it proves the optimum of %s', async (name) => {
  const { minimaxRegret, plan } = expected[name];
  const result = await auto(loadCase(name));
  expect(result).toMatchObject({ status: 'optimal', lowerBound: result.maxRegret, ...(plan && { plan }) });
  expect(result.maxRegret).toBeCloseTo(minimaxRegret!, 6);
});

test('it says when no plan is allowed', async () => {
  expect(await auto(loadCase('infeasible'))).toMatchObject({ status: 'infeasible', plan: null });
});

test('out of reach, it takes the best plan of the published run and claims nothing', async () => {
  const result = await auto(loadCase('tree-100x200x50'));
  const least = Math.min(...expected['tree-100x200x50'].published!.map(({ deltaPrime }) => deltaPrime));
  expect(result).toMatchObject({ method: 'icg-max-sum', status: 'unproven', lowerBound: 0 });
  expect(result.maxRegret).toBeCloseTo(least, 6);
});

test('an ordinary DCOP is solved by elimination, far past enumeration', async () => {
  expect(await auto(chain(500))).toMatchObject({ method: 'elimination', status: 'optimal', value: 1000 });
});

test("an ordinary DCOP's value is in the file's own sense", async () => {
  await fc.assert(
    fc.asyncProperty(anyProblem({ states: 1, forbidden: false }), async (problem) => {
      const { plan, value } = await auto(problem);
      const sense = problem.kind === 'general' && problem.objective === 'min' ? -1 : 1;
      expect(trueMaxRegret(problem, plan!)).toBeCloseTo(0, 9);
      expect(value).toBeCloseTo(sense * stateTotals(problem, plan!)[0], 9);
      expect(value).not.toBe(-0);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('it finds the optimum, and the same plan at every scale', async () => {
  await fc.assert(
    fc.asyncProperty(anyProblem(), async (problem) => {
      const { status, plan } = await auto(problem);
      const optimum = trueMinimax(problem);
      expect(status).toBe(optimum === null ? 'infeasible' : 'optimal');
      if (optimum !== null) expect(trueMaxRegret(problem, plan!)).toBeCloseTo(optimum, 8);
      for (const factor of [1e9, 1e-9])
        expect(await auto(scaled(problem, factor))).toMatchObject({ status, plan });
    }),
    { seed: 2, numRuns: 100 },
  );
});

test('wherever its time runs out, what it claims is true', async () => {
  await fc.assert(
    fc.asyncProperty(anyProblem({ beliefs: 'bounds' }), fc.noBias(fc.nat(20_000)), async (problem, work) => {
      const { status, plan, lowerBound } = await auto(problem, runsOutAfter(work));
      const optimum = trueMinimax(problem);
      if (status === 'infeasible') expect(optimum).toBeNull();
      if (status === 'optimal') expect(trueMaxRegret(problem, plan!)).toBeCloseTo(optimum!, 8);
      expect(lowerBound).toBeLessThanOrEqual((optimum ?? 0) + 1e-8);
    }),
    { seed: 3, numRuns: 100 },
  );
});
