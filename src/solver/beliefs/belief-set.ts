import { sumOf } from '../lists';
import type { BeliefLimits } from '../problem';
import { differenceMagnitude } from '../tolerance';
import { maximiseConstrained, normalised } from './constrained';
import type { BeliefProgram, LinearSolver } from './linear-solver';

/** A distribution over a factor's states. A bare number is certainty about that state. */
export type Belief = number | readonly number[];

/** The beliefs that nature may choose for one factor. */
export interface BeliefSet {
  kind: 'free' | 'bounds' | 'constraints';
  /** About how many arithmetic steps one call of `worst` takes. */
  work: number;
  /**
   * The belief program: the belief under which the rival's row gains most on ours. `rival` and `ours`
   * are where the two rows start in `rewards`.
   */
  worst(rewards: Float64Array, rival: number, ours: number): Belief;
  /** Whether a distribution is in the set. */
  allows(belief: readonly number[]): boolean;
  /** Why no distribution fits, or null if one does. */
  whyEmpty(stateNames: readonly string[]): string | null;
}

/** Probabilities that people type, such as three of 0.333333333333, may miss 1 by this much. */
export const PROBABILITY_TOLERANCE = 1e-9;

export function beliefSet(states: number, limits?: BeliefLimits, solver?: LinearSolver): BeliefSet {
  if (!limits || !(limits.lower || limits.upper || limits.constraints?.length))
    return new FreeBeliefs(states);
  const constraints = limits.constraints ?? [];
  const program: BeliefProgram = {
    lower: limits.lower ?? new Array<number>(states).fill(0),
    upper: limits.upper ?? new Array<number>(states).fill(1),
    constraints: constraints.map(normalised),
  };
  if (constraints.length === 0) return boundedBeliefs(program);
  if (!solver) throw new Error('A belief with linear constraints needs a linear solver.');
  return constrainedBeliefs(program, solver);
}

export function probabilities(belief: Belief, states: number): number[] {
  if (typeof belief !== 'number') return [...belief];
  const certainty = new Array<number>(states);
  for (let state = 0; state < states; state++) certainty[state] = state === belief ? 1 : 0;
  return certainty;
}

/** With nothing known the optimum is one state: the first, on a tie. */
class FreeBeliefs implements BeliefSet {
  readonly kind = 'free';
  readonly work: number;

  constructor(private readonly states: number) {
    this.work = states;
  }

  worst(rewards: Float64Array, rival: number, ours: number): Belief {
    let best = 0;
    let most = rewards[rival] - rewards[ours];
    for (let state = 1; state < this.states; state++) {
      const gain = rewards[rival + state] - rewards[ours + state];
      if (gain > most && gainsMore(rewards, rival, ours, state, best)) {
        best = state;
        most = gain;
      }
    }
    return best;
  }

  allows(): boolean {
    return true;
  }

  whyEmpty(): null {
    return null;
  }
}

/**
 * A gain is one subtraction, so states tie only within its rounding. The methods' wider ε would hide real
 * differences between two rows that both carry a huge penalty, and the verdict relies on this choice too.
 */
const GAIN_ROUNDING = 4e-16;

function gainsMore(
  rewards: Float64Array,
  rival: number,
  ours: number,
  state: number,
  other: number,
): boolean {
  const magnitude =
    differenceMagnitude(rewards[rival + state], rewards[ours + state]) +
    differenceMagnitude(rewards[rival + other], rewards[ours + other]);
  const gain = rewards[rival + state] - rewards[ours + state];
  return rewards[rival + other] - rewards[ours + other] < gain - GAIN_ROUNDING * magnitude;
}

/** With bounds alone the optimum is a greedy fill: the spare probability goes to the largest gains. */
function boundedBeliefs(program: BeliefProgram): BeliefSet {
  const { lower, upper } = program;
  const free = 1 - sumOf(lower);
  const states = lower.map((_, state) => state);
  return {
    kind: 'bounds',
    work: 20 * states.length,
    worst(rewards, rival, ours) {
      const order = states.toSorted((a, b) =>
        gainsMore(rewards, rival, ours, a, b) ? -1 : gainsMore(rewards, rival, ours, b, a) ? 1 : 0,
      );
      const belief = [...lower];
      let spare = free;
      for (const state of order) {
        // What is left below this is rounding, and must not reach a state with a huge penalty.
        if (spare < 1e-14) break;
        const added = Math.min(spare, upper[state] - lower[state]);
        belief[state] += added;
        spare -= added;
      }
      return belief;
    },
    allows: (belief) => satisfies(program, belief),
    whyEmpty: (names) => whyBoundsClash(program, names),
  };
}

function constrainedBeliefs(program: BeliefProgram, solver: LinearSolver): BeliefSet {
  let indifferent: number[] | null = null;
  const anyBelief = (): number[] | null =>
    (indifferent ??= maximiseConstrained(solver, program, new Array<number>(program.lower.length).fill(0)));
  return {
    kind: 'constraints',
    work: 20_000,
    worst(rewards, rival, ours) {
      const gains = program.lower.map((_, state) => rewards[rival + state] - rewards[ours + state]);
      const belief = gains.some((gain) => gain !== 0)
        ? maximiseConstrained(solver, program, gains)
        : anyBelief();
      if (belief === null) throw new Error('GLPK found no belief in a set that is not empty.');
      return belief;
    },
    allows: (belief) => satisfies(program, belief),
    whyEmpty: (names) =>
      whyBoundsClash(program, names) ??
      (anyBelief() ? null : 'its constraints cannot all hold for probabilities that add up to 1'),
  };
}

export function satisfies({ lower, upper, constraints }: BeliefProgram, belief: readonly number[]): boolean {
  const atMost = (a: number, b: number): boolean => a <= b + PROBABILITY_TOLERANCE;
  return (
    belief.every((p, state) => atMost(lower[state], p) && atMost(p, upper[state])) &&
    constraints.every((limit) =>
      atMost(sumOf(belief.map((p, state) => p * limit.weights[state])), limit.atMost),
    )
  );
}

function whyBoundsClash({ lower, upper }: BeliefProgram, names: readonly string[]): string | null {
  const crossed = lower.findIndex((bound, state) => bound > upper[state]);
  if (crossed >= 0)
    return `the lower bound of state ${JSON.stringify(names[crossed])} is above its upper bound`;
  const shown = (total: number): number => Number(total.toPrecision(10));
  if (sumOf(lower) > 1 + PROBABILITY_TOLERANCE)
    return `its lower bounds add up to ${shown(sumOf(lower))}, more than 1`;
  if (sumOf(upper) < 1 - PROBABILITY_TOLERANCE)
    return `its upper bounds add up to ${shown(sumOf(upper))}, less than 1`;
  return null;
}
