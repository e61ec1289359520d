import type { Budget } from '../budget';
import { planRoutes, type Routes } from '../engine/schedules';
import { layOut, type Layout } from '../engine/vectors';
import { totalRows, type Model } from '../model';
import { LocalRegrets } from '../regret';
import type { Settings } from '../settings';

/** What every phase of a run shares. */
export interface Context {
  model: Model;
  settings: Settings;
  budget: Budget;
  layout: Layout;
  routes: Routes[];
  rows: number;
  regrets: LocalRegrets;
}

export function createContext(model: Model, settings: Settings, budget: Budget): Context {
  const routes = planRoutes(model, model.components);
  return {
    model,
    settings,
    budget,
    layout: layOut(model),
    routes,
    rows: totalRows(model),
    regrets: new LocalRegrets(model),
  };
}

export function isFlooded({ model, settings }: Context, part: number): boolean {
  return settings.schedule === 'flooding' || model.components[part].cyclic;
}

export function usesAlpha({ model, settings }: Context, part: number): boolean {
  return settings.alpha === 'auto' ? model.components[part].cyclic : settings.alpha === 'on';
}
