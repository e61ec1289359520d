import { withinBudget, type Budget } from '../budget';
import { classOf, rowOf, type Assignment } from '../graph';
import type { Model } from '../model';
import { backtrack, workForOneDescent } from './backtracking';
import { CappedBudget } from './capped-budget';
import { Elimination, type RowValues } from './elimination';
import { isAllowed } from './is-allowed';
import { buildNetwork, type Network } from './network';
import { isClearlyLess, ZERO, type Rounded } from './rounded';

export interface BestAssignment {
  /** Whether `assignment` is the best there is. */
  exact: boolean;
  /** No allowed assignment has a larger sum. −∞ proves that none is allowed. */
  bound: Rounded;
  /** The best allowed assignment found, if any. */
  assignment: Assignment | null;
}

const MOST_CLIMBS = 20;

/** Maximises sums over one model's factors, with the same order and index maps each time. */
export class Maximiser {
  private readonly network: Network;
  private readonly elimination: Elimination;

  constructor(
    private readonly model: Model,
    budget: Budget,
  ) {
    this.network = buildNetwork(model);
    this.elimination = new Elimination(this.network, budget);
  }

  /** False where the graph is too wide, so that `best` gives a bound and a good guess. */
  get exact(): boolean {
    return this.elimination.exact;
  }

  /** `rows` has an item for each factor, with −∞ on exactly the rows that the model forbids. */
  best(rows: readonly RowValues[], budget: Budget): BestAssignment {
    const { model, exact } = this;
    const { bound, values } = this.elimination.maximise((factor) => rows[factor], budget);
    if (bound.value === -Infinity) return { exact: true, bound, assignment: null };
    const decoded = this.network.decode(values);
    if (exact) return { exact, bound, assignment: decoded };
    const assignment = repaired(model, decoded, budget);
    // Running out of time here only leaves the guess less good.
    if (assignment) withinBudget(() => climb(model, rows, assignment, budget));
    return { exact, bound, assignment };
  }
}

/** Solves an ordinary DCOP on the model's graph. For one component, pass `partOf(model, component)`. */
export function bestAssignment(
  model: Model,
  rowValues: (factor: number) => ArrayLike<number>,
  budget: Budget,
): BestAssignment {
  const rows = model.factors.map((_, factor) => ({ values: rowValues(factor) }));
  return new Maximiser(model, budget).best(rows, budget);
}

/** Split buckets can lead decoding onto a forbidden row. */
function repaired(model: Model, preferred: Assignment, budget: Budget): Assignment | null {
  if (isAllowed(model, preferred)) return preferred;
  const capped = new CappedBudget(budget, workForOneDescent(model));
  const found = withinBudget(() => backtrack(model, { order: 'file', preferred }, capped));
  return typeof found === 'string' ? null : found;
}

/** Changes one variable at a time, in place, while that raises the sum. */
function climb(model: Model, rows: readonly RowValues[], assignment: Assignment, budget: Budget): Assignment {
  const gainOf = (variable: number, value: number): Rounded => {
    const { links } = model.variables[variable];
    const gain = { value: 0, magnitude: 0 };
    budget.spend(4 * links.length);
    for (const index of links) {
      const link = model.links[index];
      const move = classOf(link, value) - classOf(link, assignment[variable]);
      if (move === 0) continue;
      const { values } = rows[link.factor];
      const row = rowOf(model, link.factor, assignment);
      gain.value += values[row + move * link.stride] - values[row];
      gain.magnitude += Math.abs(values[row + move * link.stride]) + Math.abs(values[row]);
    }
    return gain;
  };
  for (let pass = 0, moved = true; moved && pass < MOST_CLIMBS; pass++) {
    moved = false;
    for (const [variable, { values }] of model.variables.entries()) {
      for (const value of values.keys()) {
        if (!isClearlyLess(ZERO, gainOf(variable, value))) continue;
        assignment[variable] = value;
        moved = true;
      }
    }
  }
  return assignment;
}
