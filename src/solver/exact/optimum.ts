import type { Budget } from '../budget';
import type { Assignment } from '../graph';
import { isOrdinary } from '../model';
import type { Assessor } from './assessor';
import { CappedBudget } from './capped-budget';
import { countPlans, enumerate, ENUMERATION_WORK, type Search } from './enumeration';
import { isClearlyLess, ROUNDING, total, ZERO, type Rounded } from './rounded';

/** Every component has this much work of its own, so that a small one is solved whatever the others took. */
const OWN_WORK = 500_000;
/** One step reaches the optimum, unless a huge penalty on the plan that it left hid small differences. */
const MOST_STEPS = 4;

/**
 * Looks for each component's minimax plan, from an allowed plan for each. Null for a component that is out
 * of reach. The enumerations share one allowance of work, the smallest going first. Never throws.
 */
export function seekOptima(assessors: Assessor[], starts: Assignment[], budget: Budget): (Search | null)[] {
  const searches = assessors.map((): Search | null => null);
  const plans = assessors.map(({ model }) => Math.min(countPlans(model), Number.MAX_VALUE));
  let shared = ENUMERATION_WORK;
  for (const part of [...assessors.keys()].sort((a, b) => plans[a] - plans[b])) {
    if (budget.secondsLeft <= 0) break;
    if (isOrdinary(assessors[part].model)) {
      searches[part] = followRivals(assessors[part], starts[part], budget);
    } else {
      const capped = new CappedBudget(budget, OWN_WORK + shared);
      searches[part] = enumerate(assessors[part], starts[part], capped);
      shared = Math.max(0, Math.min(shared, capped.workLeft));
    }
  }
  return searches;
}

/** A lower bound on the minimax regret: the optima that are known, and 0 for the other components. */
export function provenBound(searches: readonly (Search | null)[]): Rounded {
  return total(searches.map((search) => (search?.optimal ? search.best.attained : ZERO)));
}

/** With nothing uncertain a plan's rival is the optimum, and has less regret by just what it gains. */
function followRivals(assessor: Assessor, start: Assignment, budget: Budget): Search {
  let best = assessor.assessAnyway(start, budget);
  let steps = 0;
  for (; steps < MOST_STEPS && isClearlyLess(ZERO, best.attained); steps++) {
    const { maxRegret, attained, witness } = best;
    const left = maxRegret.value - attained.value + ROUNDING * (maxRegret.magnitude + attained.magnitude);
    best = assessor.assessAnyway(witness.rival, budget);
    if (best.bounded && left < best.maxRegret.value)
      best = { ...best, maxRegret: { value: left, magnitude: 0 } };
  }
  return { best, improved: steps > 0, optimal: !isClearlyLess(ZERO, best.maxRegret) };
}
