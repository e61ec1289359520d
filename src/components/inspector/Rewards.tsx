import type { JSX } from 'react';
import { factorsOf } from '../../solver/problem';
import { storyOf, useRun } from '../../store/run';
import { rowName } from '../../wording/names';
import { entryText } from '../../wording/sheets';
import { useLimit } from '../common/use-limit';

/** A factor's numbers as the problem gives them. */
export function Rewards({ factor }: { factor: number }): JSX.Element {
  const run = useRun();
  const source = factorsOf(run.problem)[factor];
  const { limit, more } = useLimit(
    'rewards' in source ? source.rewards.length : source.utilities[0].length,
    16,
  );
  const rows =
    'rewards' in source
      ? source.rewards
          .slice(0, limit)
          .map(({ team, values }) => ({ name: team.join(' + ') || 'nobody', values }))
      : source.utilities[0].slice(0, limit).map((_, row) => ({
          name: rowName(run.graph, factor, row),
          values: source.utilities.map((utilities) => utilities[row] ?? Infinity),
        }));
  return (
    <div className="sheet-table">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{storyOf(run).costs ? 'costs' : 'rewards'}</th>
            {source.states.map((state) => (
              <th key={state} scope="col" className="number">
                {state}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, values }, row) => (
            <tr key={row}>
              <th scope="row">{name}</th>
              {values.map((value, state) => (
                <td key={state} className="number">
                  {entryText(value)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
