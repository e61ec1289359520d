import { rowOf, type Assignment } from '../graph';
import type { Model } from '../model';

export function isAllowed(model: Model, plan: Assignment): boolean {
  return model.tables.every(({ forbidden }, factor) => !forbidden?.[rowOf(model, factor, plan)]);
}
