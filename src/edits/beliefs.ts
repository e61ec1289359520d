import { PROBABILITY_TOLERANCE, satisfies } from '../solver/beliefs/belief-set';
import { sumOf } from '../solver/lists';
import type { BeliefConstraint, BeliefLimits, Problem } from '../solver/problem';
import { changeFactor, tidy, type AnyFactor } from './lookup';

export function withBelief(factor: AnyFactor, belief: BeliefLimits | undefined): AnyFactor {
  const { belief: _, ...rest } = factor;
  const known = Object.entries(belief ?? {}).filter(([, list]) =>
    !Array.isArray(list) ? list !== undefined : list.length > 0,
  );
  return known.length > 0 ? { ...rest, belief: Object.fromEntries(known) } : rest;
}

/** The caller has checked that some distribution fits. */
export function setBelief(problem: Problem, id: string, belief: BeliefLimits | undefined): Problem {
  return changeFactor(problem, id, (factor) => withBelief(factor, belief));
}

export function isExact({ lower, upper }: BeliefLimits): boolean {
  return lower !== undefined && upper !== undefined && lower.every((bound, state) => bound === upper[state]);
}

/** Probabilities in the given proportions, or all alike if those are all 0. */
export function scaledToOne(weights: readonly number[]): number[] {
  const sum = sumOf(weights);
  return weights.map((weight) => Number((sum > 0 ? weight / sum : 1 / weights.length).toPrecision(15)));
}

/** "State `likelier` is at least as likely as state `than`". */
export function ranking(states: number, likelier: number, than: number): BeliefConstraint {
  return {
    weights: Array.from({ length: states }, (_, state) => (state === than ? 1 : state === likelier ? -1 : 0)),
    atMost: 0,
  };
}

/** The two states of a constraint that is a ranking, or null. */
export function readRanking({
  weights,
  atMost,
}: BeliefConstraint): { likelier: number; than: number } | null {
  const [likelier, than] = [weights.indexOf(-1), weights.indexOf(1)];
  return atMost === 0 && likelier >= 0 && than >= 0 && weights.filter(Boolean).length === 2
    ? { likelier, than }
    : null;
}

/** Nothing is known about a new state, except under an exact distribution, where it starts at 0. */
export function beliefWithState(belief: BeliefLimits): BeliefLimits {
  return {
    ...belief,
    lower: belief.lower && [...belief.lower, 0],
    upper: belief.upper && [...belief.upper, isExact(belief) ? 0 : 1],
    constraints: belief.constraints?.map((constraint) => ({
      ...constraint,
      weights: [...constraint.weights, 0],
    })),
  };
}

/**
 * What is still known without one of `states` states. Some distribution must fit afterwards, and an edit
 * cannot wait for GLPK, so constraints stay only if one of a few plain distributions shows that they can hold.
 */
export function beliefWithoutState(belief: BeliefLimits, states: number, removed: number): BeliefLimits {
  let [lower, upper] = [belief.lower, belief.upper].map((bounds) => bounds?.toSpliced(removed, 1));
  if (isExact(belief)) lower = upper = scaledToOne(lower as number[]);
  if (upper && sumOf(upper) < 1 - PROBABILITY_TOLERANCE) upper = undefined;
  const constraints = (belief.constraints ?? [])
    .filter(({ weights }) => weights[removed] === 0)
    .map((constraint) => ({ ...constraint, weights: constraint.weights.toSpliced(removed, 1) }));

  const program = {
    lower: lower ?? new Array<number>(states - 1).fill(0),
    upper: upper ?? new Array<number>(states - 1).fill(1),
    constraints,
  };
  const spare = 1 - sumOf(program.lower);
  const room = scaledToOne(program.upper.map((bound, state) => bound - program.lower[state]));
  const fits = (shares: number[]): boolean =>
    satisfies(
      program,
      program.lower.map((bound, state) => tidy(bound + spare * shares[state])),
    );
  const holds =
    constraints.length === 0 ||
    fits(room) ||
    room.some((_, only) => fits(room.map((_, state) => Number(state === only))));
  return { ...belief, lower, upper, constraints: holds ? constraints : undefined };
}
