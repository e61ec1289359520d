import type { GLPK, LP } from 'glpk.js/node';
import { GlpkHolder } from '../glpk';
import type { BeliefConstraint } from '../problem';

/** A linear program over one probability distribution. */
export interface BeliefProgram {
  lower: readonly number[];
  upper: readonly number[];
  constraints: readonly BeliefConstraint[];
}

export interface LinearSolver {
  /** The distribution that maximises `objective`, or null if none satisfies the program. */
  maximise(program: BeliefProgram, objective: ArrayLike<number>): number[] | null;
}

const holder = new GlpkHolder();

export async function loadLinearSolver(): Promise<LinearSolver> {
  const glpk = await holder.load();
  return {
    maximise(program, objective) {
      try {
        const { result } = glpk.solve(describe(glpk, program, objective), {
          msglev: glpk.GLP_MSG_OFF,
          presol: false,
        });
        return result.status === glpk.GLP_OPT
          ? program.lower.map((_, state) => result.vars[`p${state}`])
          : null;
      } catch (error) {
        holder.discard(glpk);
        throw error;
      }
    },
  };
}

/** GLPK aborts on odd names, so it sees generated ones only. */
function describe(
  glpk: GLPK,
  { lower, upper, constraints }: BeliefProgram,
  objective: ArrayLike<number>,
): LP {
  const terms = (weights: ArrayLike<number>): { name: string; coef: number }[] =>
    Array.from(weights, (coef, state) => ({ name: `p${state}`, coef }));
  return {
    name: 'belief',
    objective: { direction: glpk.GLP_MAX, name: 'gain', vars: terms(objective) },
    subjectTo: [
      { name: 'total', vars: terms(lower.map(() => 1)), bnds: { type: glpk.GLP_FX, lb: 1, ub: 1 } },
      ...constraints.map(({ weights, atMost }, index) => ({
        name: `c${index}`,
        vars: terms(weights),
        bnds: { type: glpk.GLP_UP, lb: 0, ub: atMost },
      })),
    ],
    bounds: lower.map((lb, state) => ({
      name: `p${state}`,
      type: lb < upper[state] ? glpk.GLP_DB : glpk.GLP_FX,
      lb,
      ub: upper[state],
    })),
  };
}
