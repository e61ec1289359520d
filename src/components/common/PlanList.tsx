import type { JSX } from 'react';
import type { Assignment, Graph } from '../../solver/graph';
import { valueName } from '../../wording/names';
import { useLimit } from './use-limit';
import './plan-list.css';

/** Names with their values, as many as fit on a line. */
export function PairList({
  count,
  joint,
  pair,
}: {
  count: number;
  joint: string;
  pair(index: number): [string, string];
}): JSX.Element {
  const { limit, more } = useLimit(count, 8);
  return (
    <ul className="pairs">
      {Array.from({ length: Math.min(count, limit) }, (_, index) => (
        <li key={index}>
          {pair(index)[0]}
          {joint}
          <b>{pair(index)[1]}</b>
        </li>
      ))}
      {more && <li>{more}</li>}
    </ul>
  );
}

export function PlanList({ graph, plan }: { graph: Graph; plan: Assignment }): JSX.Element {
  return (
    <PairList
      count={plan.length}
      joint={graph.kind === 'allocation' ? '\u2009→\u2009' : ' = '}
      pair={(variable) => [graph.variables[variable].id, valueName(graph, variable, plan[variable])]}
    />
  );
}
