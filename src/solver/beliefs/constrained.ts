import type { BeliefConstraint } from '../problem';
import type { BeliefProgram, LinearSolver } from './linear-solver';

/** GLPK's tolerances are absolute, about 1e-7, and it rescales objectives larger than this. */
const OBJECTIVE_SCALE = 1000;
/** Gains further apart than this are maximised one tier after the other. */
const TIER_GAP = 1e7;
/** Below this a probability is the simplex method's rounding, which a huge penalty would amplify. */
const NOISE = 1e-14;

const largestSize = (numbers: readonly number[]): number =>
  numbers.reduce((largest, number) => Math.max(largest, Math.abs(number)), 0);

/** Scales a constraint to weights of at most 1, so that GLPK's tolerance means the same for each. */
export function normalised({ weights, atMost }: BeliefConstraint): BeliefConstraint {
  const size = largestSize(weights) || Math.abs(atMost) || 1;
  return {
    weights: weights.map((weight) => weight / size),
    atMost: Math.max(-2, Math.min(2, atMost / size)),
  };
}

/**
 * Equation 16's linear program, with constraints. Beside a penalty of 1e15 GLPK would take ordinary
 * gains for zero, so the huge ones are settled first and then held while the rest are maximised.
 */
export function maximiseConstrained(
  solver: LinearSolver,
  program: BeliefProgram,
  gains: number[],
): number[] | null {
  const cut = tierCut(gains);
  const tier = gains.map((gain) => (Math.abs(gain) > cut ? gain : 0));
  const size = largestSize(tier) || 1;
  // Rounding makes the program, and so the choice among tied vertices, the same at every scale of rewards.
  const objective = tier.map((gain) => Number(((gain / size) * OBJECTIVE_SCALE).toPrecision(12)));
  const belief = solver.maximise(program, objective)?.map((p) => (p < NOISE ? 0 : Math.min(p, 1))) ?? null;
  if (belief === null || cut === 0) return belief;

  const reached = belief.reduce((sum, p, state) => sum + p * objective[state], 0);
  const held = normalised({ weights: objective.map((gain) => -gain), atMost: -reached });
  const rest = gains.map((gain, state) => gain - tier[state]);
  return (
    maximiseConstrained(solver, { ...program, constraints: [...program.constraints, held] }, rest) ?? belief
  );
}

/** The size of the largest gain that lies a whole gap below the next one up, or 0. */
function tierCut(gains: number[]): number {
  const sizes = gains.map(Math.abs).sort((a, b) => b - a);
  return sizes.find((size, rank) => rank > 0 && size * TIER_GAP < sizes[rank - 1]) ?? 0;
}
