import type { Assignment } from '../graph';
import { violatedFactors, type Model } from '../model';

export function isAllowed(model: Model, plan: Assignment): boolean {
  return violatedFactors(model, [...model.factors.keys()], plan).length === 0;
}
