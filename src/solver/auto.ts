import type { Budget } from './budget';
import { anyAllowedPlan } from './exact/allowed-plan';
import { assessorsOf } from './exact/assessor';
import { bestCandidate, candidatesFrom } from './exact/candidates';
import { isAllowed } from './exact/is-allowed';
import { provenBound, seekOptima } from './exact/optimum';
import { join, restrict } from './exact/part';
import type { Assignment } from './graph';
import { icgMaxSum } from './icg/icg-max-sum';
import { isOrdinary, type Model } from './model';
import type { Outcome } from './result';
import type { Settings } from './settings';
import type { SearchedOutcome } from './verdict';

/** Each step leaves time for the next: ICG after the exact search, and choosing a plan after ICG. */
const EXACT_SHARE = 0.6;
const ICG_SHARE = 0.7;

/** The optimum of each component where it can be proven quickly, and elsewhere the best plan that ICG meets. */
export function solveAuto(model: Model, settings: Settings, budget: Budget): Outcome {
  if (settings.masterOnly) return icgMaxSum(model, settings, budget);
  const outcome: SearchedOutcome = { ...bestOutcome(model, settings, budget), searched: true };
  return outcome;
}

function bestOutcome(model: Model, settings: Settings, budget: Budget): Outcome {
  const allowed = anyAllowedPlan(model, budget);
  if (allowed === 'infeasible') return { method: 'search', plan: null, stopped: 'converged', exact: true };
  if (allowed === 'unknown') return { method: 'search', plan: null, stopped: 'time-limit' };

  const assessors = assessorsOf(model);
  const starts = model.components.map((component) => restrict(component, allowed));
  const searches = seekOptima(assessors, starts, budget.share(EXACT_SHARE));
  const lowerBound = provenBound(searches).value;
  if (searches.every((search) => search?.optimal)) {
    const optima = searches.map((search, part) => search?.best.plan ?? starts[part]);
    const method = isOrdinary(model) ? 'elimination' : 'enumeration';
    return { method, plan: join(model, optima), stopped: 'converged', lowerBound, exact: true };
  }

  const run = icgMaxSum(model, settings, budget.share(ICG_SHARE));
  const candidates = candidatesFrom(run.iterations);
  const favourite = candidates.find((plan) => isAllowed(model, plan)) ?? allowed;
  const parts = model.components.map((component, part) => {
    const search = searches[part];
    if (search?.optimal) return search.best.plan;
    const incumbent = search?.best ?? assessors[part].assessAnyway(restrict(component, favourite), budget);
    return bestCandidate(assessors[part], component, incumbent, candidates, budget).plan;
  });
  const plan = join(model, parts);
  const isPlan = (other: Assignment): boolean => other.every((value, variable) => value === plan[variable]);
  const stopped = budget.secondsLeft <= 0 ? 'time-limit' : run.stopped;
  return { ...(candidates.some(isPlan) ? run : { method: 'search' }), plan, stopped, lowerBound };
}
