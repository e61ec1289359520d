import { decide } from '../engine/decide';
import { MinimaxAlgebra } from '../engine/minimax-algebra';
import { flood, sweep, type AfterRound } from '../engine/schedules';
import { createVectors, readVectors, type Vectors } from '../engine/vectors';
import type { Assignment } from '../graph';
import { RELATIVE_TOLERANCE } from '../tolerance';
import { isFlooded, usesAlpha, type Context } from './context';
import type { Costs } from './costs';
import type { PhaseLog } from './phase-log';

export interface Passing {
  algebra: MinimaxAlgebra;
  changes: number[];
  settled: boolean;
}

/** "Run Max-Sum on the factor graph". A replay stops after `lastRound`. */
export function passMessages(
  context: Context,
  parts: number[],
  costs: Costs,
  log: PhaseLog,
  lastRound = Infinity,
): Passing {
  const { model, layout, routes, settings, budget } = context;
  const algebra = new MinimaxAlgebra(model, layout, costs, budget);
  const changes: number[] = [];
  const read = (arc: number): number[][] =>
    readVectors(algebra.inbox, layout.arcStart[arc], algebra.valuesOn(arc), costs.sign);
  const afterRound: AfterRound = (round, arcs, change) => {
    let values = 0;
    for (const arc of arcs) values += algebra.valuesOn(arc);
    log.record('messages', round, arcs, values * costs.width, read);
    if (change !== undefined) changes[round] = Math.max(changes[round] ?? 0, change);
    return round < lastRound;
  };

  let settled = true;
  for (const part of parts) {
    algebra.alpha = usesAlpha(context, part);
    algebra.cyclic = model.components[part].cyclic;
    // Flooding a tree always ends, on exactly the messages of the sweep.
    const limits = algebra.cyclic
      ? { rounds: settings.roundLimit, tolerance: RELATIVE_TOLERANCE }
      : { rounds: Infinity, tolerance: 0 };
    if (!isFlooded(context, part)) sweep(algebra, routes[part].sweep, afterRound);
    else if (!flood(algebra, routes[part].all, limits, afterRound)) settled = false;
  }
  return { algebra, changes, settled };
}

/** Each variable of `parts` takes its value in `decided`. Returns every z. */
export function decideValues(
  { model, layout }: Context,
  parts: number[],
  algebra: MinimaxAlgebra,
  decided: Assignment,
  sign: number,
  log: PhaseLog,
): Vectors {
  const z = createVectors(layout.variableVectors, algebra.costs.width);
  const read = (variable: number): number[][] =>
    readVectors(z, layout.variableStart[variable], model.variables[variable].values.length, sign);
  for (const part of parts) {
    decide(algebra, model.components[part], z, decided);
    log.record('decide', 0, model.components[part].variables, 0, read);
  }
  return z;
}
