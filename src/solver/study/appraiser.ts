import { centralBelief } from '../baselines/central-belief';
import { cheapestBelief, valueUnder } from '../baselines/expectation';
import { Budget, withinBudget } from '../budget';
import { Assessor } from '../exact/assessor';
import { countPlans } from '../exact/enumeration';
import { isAllowed } from '../exact/is-allowed';
import { rowOf, type Assignment } from '../graph';
import type { Model } from '../model';
import { DrawnStates } from './drawn-states';
import { estimateMean, spreadOf, type Estimate, type Spread } from './statistics';

/** What a plan is worth by rules other than minimax regret. Values are in the file's own sense. */
export interface Appraisal {
  worstCaseValue: number;
  expectedValue: number;
  /** Over the drawn states. Null where no draw could be solved in time. */
  averageRegret: Estimate | null;
  spread: Spread | null;
  /** The best plan of each draw is not proven, so the regrets may be too low. */
  approximate: boolean;
}

export interface RankedPlan extends Appraisal {
  plan: Assignment;
  maxRegret: number;
}

/** The most plans that are listed one by one. */
export const MOST_PLANS_LISTED = 5000;

/** Measures any plans of one problem in the same way. */
export class Appraiser {
  private readonly drawn: DrawnStates;
  private readonly centralBeliefs: number[][] = [];
  private readonly rowValues = new Map<number, { worst: number; expected: number }>();

  constructor(
    private readonly model: Model,
    seed: number,
    budget: Budget,
  ) {
    this.drawn = new DrawnStates(model, seed, budget);
  }

  /** `plan` must be allowed. */
  appraise(plan: Assignment): Appraisal {
    const { model, drawn } = this;
    const values = model.factors.map((_, factor) => this.valuesOf(factor, rowOf(model, factor, plan)));
    // Adding 0 turns −0 into 0.
    const total = (rule: 'worst' | 'expected'): number =>
      model.sense * values.reduce((sum, row) => sum + row[rule], 0) + 0;
    const regrets = drawn.regretsOf(plan);
    return {
      worstCaseValue: total('worst'),
      expectedValue: total('expected'),
      averageRegret: estimateMean(regrets),
      spread: regrets.length > 0 ? spreadOf(regrets) : null,
      approximate: !drawn.exact,
    };
  }

  /** Every allowed plan, the least maximum regret first. Null where there are too many for the budget. */
  allPlans(budget: Budget): RankedPlan[] | null {
    const { model } = this;
    const count = countPlans(model);
    if (count > MOST_PLANS_LISTED) return null;
    const assessor = new Assessor(model);
    const ranked = withinBudget(() =>
      Array.from({ length: count }, (_, index) => planAt(model, index))
        .filter((plan) => isAllowed(model, plan))
        .map((plan) => ({
          plan,
          maxRegret: assessor.assess(plan, budget).maxRegret.value,
          ...this.appraise(plan),
        })),
    );
    return typeof ranked === 'string' ? null : ranked.sort((a, b) => a.maxRegret - b.maxRegret);
  }

  private valuesOf(factor: number, row: number): { worst: number; expected: number } {
    const table = this.model.tables[factor];
    const known = this.rowValues.get(table.firstRow + row);
    if (known) return known;
    const central = (this.centralBeliefs[factor] ??= centralBelief(table, Budget.unlimited()));
    const rewards = table.rewards.subarray(row * table.states, (row + 1) * table.states);
    const values = {
      worst: valueUnder(table, cheapestBelief(table, rewards), row),
      expected: valueUnder(table, central, row),
    };
    this.rowValues.set(table.firstRow + row, values);
    return values;
  }
}

/** Plans are counted with the first variable slowest. */
function planAt({ variables }: Model, index: number): Assignment {
  const plan = new Int32Array(variables.length);
  for (let variable = plan.length - 1, rest = index; variable >= 0; variable--) {
    const { length } = variables[variable].values;
    plan[variable] = rest % length;
    rest = Math.floor(rest / length);
  }
  return plan;
}
