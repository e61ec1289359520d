import { Budget } from './budget';
import { assessorsOf, assessParts, combine } from './exact/assessor';
import { loadModel } from './load-model';
import { nameWitness, resolvePlan } from './naming';
import type { Plan, Problem } from './problem';
import type { Evaluation } from './result';

/** A plan's maximum regret and its witness. A plan that is incomplete or forbidden is an `InputError`. */
export async function evaluate(
  problem: Problem,
  plan: Plan,
  budget: Budget = Budget.unlimited(),
): Promise<Evaluation> {
  const model = await loadModel(problem);
  const assignment = resolvePlan(model, plan);
  const parts = assessParts(model, assessorsOf(model), assignment, budget);
  const { maxRegret, bounded, attained, witness } = combine(model, parts);
  return {
    maxRegret: maxRegret.value,
    ...(bounded && { bounded, regret: attained.value }),
    ...nameWitness(model, witness),
  };
}
