import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { BeliefLimits } from '../problem';
import { seededRandom } from '../random';
import { randomBelief } from '../testing/problems';
import { beliefVertices, dot } from '../testing/vertices';
import { beliefSet, probabilities } from './belief-set';
import { loadLinearSolver } from './linear-solver';

const solver = await loadLinearSolver();
const KINDS = ['none', 'bounds', 'constraints', 'mixed'] as const;

function worst(limits: BeliefLimits | undefined, gains: number[]) {
  const states = gains.length;
  const rewards = Float64Array.from([...gains, ...gains.map(() => 0)]);
  return probabilities(beliefSet(states, limits, solver).worst(rewards, 0, states), states);
}

function programOf(states: number, limits: BeliefLimits = {}) {
  return { lower: Array(states).fill(0), upper: Array(states).fill(1), constraints: [], ...limits };
}

function expectAllowed(limits: BeliefLimits | undefined, belief: number[]) {
  const { lower, upper, constraints } = programOf(belief.length, limits);
  expect(belief.reduce((sum, p) => sum + p)).toBeCloseTo(1, 9);
  expect(belief.every((p, state) => p >= lower[state] - 1e-9 && p <= upper[state] + 1e-9)).toBe(true);
  expect(constraints.every(({ weights, atMost }) => dot(weights, belief) <= atMost + 1e-9)).toBe(true);
}

const bestVertex = (limits: BeliefLimits | undefined, gains: number[]) =>
  Math.max(...beliefVertices(gains.length, limits).map((vertex) => dot(vertex, gains)));

const ordinary = fc.oneof(
  fc.integer({ min: -2, max: 2 }),
  fc.integer({ min: -10_000, max: 10_000 }).map((cents) => cents / 100),
);
const programs = (kind: (typeof KINDS)[number], gain: fc.Arbitrary<number>) =>
  fc
    .tuple(fc.noBias(fc.nat()), fc.array(gain, { minLength: 1, maxLength: 5 }))
    .map(([seed, gains]) => ({ gains, limits: randomBelief(seededRandom(seed), gains.length, kind) }));

test.each(KINDS)('limits of kind %s: the program agrees with GLPK and with the vertices', (kind) => {
  fc.assert(
    fc.property(programs(kind, ordinary), ({ gains, limits }) => {
      const belief = worst(limits, gains);
      const direct = solver.maximise(programOf(gains.length, limits), gains)!;
      expectAllowed(limits, belief);
      expect(dot(belief, gains)).toBeCloseTo(dot(direct, gains), 8);
      expect(dot(belief, gains)).toBeCloseTo(bestVertex(limits, gains), 8);
      for (const factor of [1e9, 1e-9]) {
        const rescaled = gains.map((gain) => gain * factor);
        expect(worst(limits, rescaled)).toEqual(belief);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

test.each(KINDS)('limits of kind %s: a penalty of 1e15 hides no ordinary gain', (kind) => {
  const gain = fc.oneof(ordinary, ordinary, fc.constantFrom(-1e15, -1e15, 1e15));
  fc.assert(
    fc.property(programs(kind, gain), ({ gains, limits }) => {
      const belief = worst(limits, gains);
      const magnitude = dot(belief, gains.map(Math.abs));
      expectAllowed(limits, belief);
      expect(Math.abs(dot(belief, gains) - bestVertex(limits, gains))).toBeLessThan(1e-8 + 1e-12 * magnitude);
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('with nothing known, a tie goes to the first state', () => {
  expect(worst(undefined, [0, 0.3, 0.1 + 0.2])).toEqual([0, 1, 0]);
});

test.each([
  [{ lower: [0.6, 0.6] }, /lower bounds add up to 1.2/],
  [{ upper: [0.3, 0.3] }, /upper bounds add up to 0.6/],
  [{ lower: [0, 0.5], upper: [1, 0.4] }, /state "wet"/],
  [{ constraints: [{ weights: [1, 1], atMost: 0.5 }] }, /constraints cannot all hold/],
])('an empty set says why: %j', (limits, cause) => {
  expect(beliefSet(2, limits, solver).whyEmpty(['dry', 'wet'])).toMatch(cause);
});
