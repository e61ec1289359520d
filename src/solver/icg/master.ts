import { firstAllowedPlan } from '../exact/allowed-plan';
import { ROUNDING } from '../exact/rounded';
import type { Assignment } from '../graph';
import { violatedFactors } from '../model';
import { isBelow } from '../tolerance';
import { choose } from './choose';
import { givenCosts, masterCosts } from './costs';
import { propagateValues } from './propagate';
import type { RunState } from './run-state';

/** The agents' move: the plan x that looks best against G, and its largest regret δ over G. */
export function solveMaster(run: RunState): void {
  const { context, running: parts, witnesses } = run;
  const { model, settings } = context;
  const log = run.beginPhase('master');
  const costs = settings.masterOnly ? givenCosts(context, parts) : masterCosts(context, parts, witnesses);
  const columns = settings.masterOnly ? costs.width : witnesses.length;

  const decided = run.plan?.slice() ?? new Int32Array(model.variables.length);
  const { passing, pareto } = choose(context, parts, costs, columns === 0 ? 'none' : run.sets, decided, log);
  const exact = new Set(columns === 0 && run.sets !== 'none' ? parts : pareto?.exact);
  if (columns === 0) takeFirstAllowedPlan(run, decided);
  const { totals } = propagateValues(context, parts, costs, decided, log);

  const clashes: number[] = [];
  let plan: Assignment | null = decided.slice();
  parts.forEach((part, index) => {
    const { variables, factors } = model.components[part];
    const violated = violatedFactors(model, factors, decided);
    if (violated.length === 0) {
      const state = Object.assign(run.parts[part], { delta: totals[index], exact: exact.has(part) });
      // The bound gives way by the rounding of its own sum.
      if (state.exact)
        state.lowerBound = Math.max(state.lowerBound, state.delta.value - ROUNDING * state.delta.magnitude);
      return;
    }
    for (const factor of violated) clashes.push(factor);
    run.parts[part].stopped = 'forbidden-plan';
    if (run.plan && plan) for (const variable of variables) plan[variable] = run.plan[variable];
    else plan = null;
  });
  run.plan = plan;

  run.observer?.({
    type: 'checkpoint',
    checkpoint: {
      phase: 'master',
      iteration: run.iteration,
      parts,
      ...log.summary(),
      ...passing.convergence,
      ...{ decided, clashes, columns, plan },
      exact: run.parts.every((state) => state.exact),
      delta: run.total('delta'),
      ...regretsByWitness(run, columns),
    },
  });
}

/** Zero messages find an allowed plan on any tree, but can miss one on a cycle. */
function takeFirstAllowedPlan(run: RunState, decided: Assignment): void {
  const { model, budget } = run.context;
  for (const component of model.components) {
    if (violatedFactors(model, component.factors, decided).length === 0) continue;
    if (firstAllowedPlan(model, component, budget, decided) === 'infeasible') run.infeasible = true;
  }
}

function regretsByWitness(run: RunState, columns: number): { regrets: number[]; binding: number[] } {
  const regrets = new Array<number>(columns).fill(0);
  const binding = new Set<number>();
  for (const { delta } of run.parts) {
    const own = delta?.columns.slice(0, columns) ?? [];
    // A component that has no regret against any witness has no say in which one binds.
    const matters = run.parts.length === 1 || own.some((regret) => regret !== 0);
    own.forEach((regret, column) => {
      regrets[column] += regret;
      if (delta && matters && !isBelow(regret, delta.value, 2 * delta.magnitude)) binding.add(column);
    });
  }
  return { regrets, binding: [...binding] };
}
