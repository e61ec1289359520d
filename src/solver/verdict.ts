import { seekOptima } from './anytime/optimum';
import { expectedPlan } from './baselines/expected';
import type { Budget } from './budget';
import { anyAllowedPlan } from './exact/allowed-plan';
import { assessorsOf, combine, withUpperBound, type Assessment, type Assessor } from './exact/assessor';
import { bestCandidate, candidatesFrom } from './exact/candidates';
import { CappedBudget } from './exact/capped-budget';
import { findClash } from './exact/clash';
import { heldToCostBound } from './exact/cost-bound';
import { isAllowed } from './exact/is-allowed';
import { restrict } from './exact/part';
import { enumerateTable, tableLowerBound, tableRegret } from './exact/regret-table';
import { isClearlyLess, ZERO } from './exact/rounded';
import { rowOf, type Assignment } from './graph';
import { isOrdinary, type Model } from './model';
import { namePlan, nameWitness } from './naming';
import type { Iteration, Outcome, Result, Verdict } from './result';
import type { Settings } from './settings';

/** The verdict follows every edit in the page, so its search ends after a few seconds' work. */
const SEARCH_WORK = 700_000_000;
/** The rest of the time is for assessing what the search finds. */
const SEARCH_SHARE = 0.7;

type Scored = Pick<Assessment, 'plan' | 'maxRegret' | 'bounded'>;

/** What is known about an allowed plan. */
interface Findings {
  own: Scored;
  /** The plan with the least `maxRegret` that was met, and whether it is proven to beat `own`. */
  best: Scored;
  improved: boolean;
  optimal: boolean;
  lowerBound: number;
  details: Pick<Result, 'value' | 'worstCase'>;
}

/**
 * Says what is proven about a method's plan. The plan's regret is worked out here, never taken from δ′.
 * When the budget runs out the answer gets weaker, and stays true.
 */
export function judge(model: Model, outcome: Outcome, settings: Settings, budget: Budget): Result {
  const { method, stopped, iterations, traffic } = outcome;
  return {
    method,
    ...heldToCostBound(model, verdictOn(model, outcome, settings, budget), budget),
    ...(iterations && { iterations: iterations.map((iteration) => nameIteration(model, iteration)) }),
    ...traffic,
    stopped,
  };
}

function verdictOn(model: Model, outcome: Outcome, settings: Settings, budget: Budget): Verdict {
  const masterOnly = settings.masterOnly || outcome.stopped === 'master-only';
  const examine = masterOnly ? examineTable : examinePlan;
  const { searched } = outcome;
  const check = settings.check && !searched;

  if (outcome.plan && isAllowed(model, outcome.plan)) {
    const findings = examine(model, outcome.plan, outcome, check && !outcome.exact, budget);
    const { own, best, improved, optimal, lowerBound, details } = findings;
    return {
      status: improved ? 'suboptimal' : optimal ? 'optimal' : 'unproven',
      ...nameScored(model, own),
      lowerBound,
      ...(improved && { better: nameBetter(model, best, masterOnly) }),
      ...details,
    };
  }

  const none = { plan: null, maxRegret: null, lowerBound: 0 };
  const allowed =
    outcome.exact && !outcome.plan ? 'infeasible' : searched ? 'unknown' : anyAllowedPlan(model, budget);
  if (allowed === 'infeasible') return { status: 'infeasible', ...none, clash: findClash(model, budget) };
  if (allowed === 'unknown') {
    // A table's minimax can be negative, so 0 is no bound on it.
    const floor = masterOnly ? tableLowerBound(model).value : 0;
    return { status: 'unproven', ...none, lowerBound: Number.isFinite(floor) ? floor : 0 };
  }
  const { best, lowerBound } = examine(
    model,
    allowed,
    { ...outcome, exact: false, upperBound: undefined },
    check,
    budget,
  );
  return { status: 'suboptimal', ...none, lowerBound, better: nameBetter(model, best, masterOnly) };
}

function examinePlan(
  model: Model,
  plan: Assignment,
  outcome: Outcome,
  check: boolean,
  budget: Budget,
): Findings {
  const assessors = outcome.assessors ?? assessorsOf(model);
  const parts = assessors.map((assessor, part) =>
    assessor.assessAnyway(restrict(model.components[part], plan), budget),
  );
  const own = withUpperBound(combine(model, parts), outcome.upperBound);
  const claimed = { value: outcome.lowerBound ?? 0, magnitude: 0 };
  const settled =
    outcome.exact ||
    parts.every(({ maxRegret }) => !isClearlyLess(ZERO, maxRegret)) ||
    (claimed.value > 0 && !isClearlyLess(claimed, own.maxRegret));

  const { best, improved, proven, bound } =
    check && !settled
      ? seekBetter(model, assessors, parts, outcome, budget)
      : { best: own, improved: false, proven: false, bound: 0 };
  const optimal = settled || (proven && !improved);
  const lowerBound = Math.max(claimed.value, optimal && !own.bounded ? own.attained.value : bound);
  const details = {
    ...(isOrdinary(model) && { value: valueOf(model, plan) }),
    worstCase: { ...nameWitness(model, own.witness), regret: own.attained.value },
  };
  return { own, best, improved, optimal, lowerBound: Math.min(lowerBound, best.maxRegret.value), details };
}

/** Components are compared one by one, so a huge regret in one hides nothing in another. */
function seekBetter(
  model: Model,
  assessors: Assessor[],
  parts: Assessment[],
  outcome: Outcome,
  budget: Budget,
): { best: Scored; improved: boolean; proven: boolean; bound: number } {
  const capped = new CappedBudget(budget.share(SEARCH_SHARE), SEARCH_WORK);
  const searches = seekOptima(
    assessors,
    (part) => {
      const { model: component, maximiser } = assessors[part];
      return (isOrdinary(component) ? null : expectedPlan(component, capped, maximiser)) ?? parts[part].plan;
    },
    capped,
  );
  const candidates = candidatesFrom(outcome.iterations);
  let proven = true;
  let bound = 0;
  const bests = parts.map((own, part) => {
    const { plan, upperBound, lowerBound, method, stopped } = searches[part];
    const optimal = stopped === 'converged';
    const found = withUpperBound(assessors[part].assessAnyway(plan, budget), upperBound);
    const floor = optimal && !found.bounded ? found.attained : { value: lowerBound, magnitude: 0 };
    bound += floor.value;
    const best = optimal
      ? found
      : bestCandidate(assessors[part], model.components[part], found, candidates, budget);
    // Elimination left our plan for a rival that gains on it. Otherwise two upper bounds prove nothing:
    // the one must lie below what the other plan really loses.
    const left = method === 'elimination' && plan.some((value, variable) => value !== own.plan[variable]);
    if (left || isClearlyLess(best.maxRegret, own.attained)) return best;
    proven &&= !isClearlyLess(floor, own.maxRegret);
    return own;
  });
  return {
    best: combine(model, bests),
    improved: bests.some((best, part) => best !== parts[part]),
    proven,
    bound,
  };
}

/** For a master that ran alone. A regret of 0 proves nothing here, since entries may be negative. */
function examineTable(
  model: Model,
  plan: Assignment,
  outcome: Outcome,
  check: boolean,
  budget: Budget,
): Findings {
  const own = { plan, maxRegret: tableRegret(model, plan), bounded: false };
  const search = check ? enumerateTable(model, plan, budget) : null;
  const best = search ? { plan: search.plan, maxRegret: search.regret, bounded: false } : own;
  const improved = best.plan !== plan;
  const floor = tableLowerBound(model);
  const proven = outcome.exact || search?.optimal || !isClearlyLess(floor, best.maxRegret);
  const lowerBound = (proven ? best.maxRegret : floor).value;
  return { own, best, improved, optimal: proven && !improved, lowerBound, details: {} };
}

/** Adding 0 turns −0 into 0. */
const unsigned = (number: number): number => number + 0;

function valueOf(model: Model, plan: Assignment): number {
  const reward = model.tables.reduce((sum, { rewards }, j) => sum + rewards[rowOf(model, j, plan)], 0);
  return unsigned(model.sense * reward);
}

function nameScored(model: Model, { plan, maxRegret, bounded }: Scored): NonNullable<Result['better']> {
  return { plan: namePlan(model, plan), maxRegret: maxRegret.value, ...(bounded && { bounded }) };
}

function nameBetter(model: Model, best: Scored, masterOnly: boolean): NonNullable<Result['better']> {
  return {
    ...nameScored(model, best),
    ...(!masterOnly && isOrdinary(model) && { value: valueOf(model, best.plan) }),
  };
}

function nameIteration(model: Model, { plan, delta, rival, deltaPrime }: Iteration<Assignment>): Iteration {
  return {
    plan: namePlan(model, plan),
    delta: unsigned(delta),
    ...(rival && { rival: namePlan(model, rival) }),
    ...(deltaPrime !== undefined && { deltaPrime: unsigned(deltaPrime) }),
  };
}
