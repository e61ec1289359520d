import type { JSX } from 'react';
import { linkOf, type Graph } from '../../solver/graph';
import { nouns } from '../../solver/naming';
import { useInspection } from '../../store/inspection';
import { choiceName } from '../../wording/names';
import { formatNumber, formatVector } from '../../wording/numbers';

/** The two sums that show why the published master missed a better plan. */
export function WentWrong({ graph }: { graph: Graph }): JSX.Element | null {
  const diagnosis = useInspection((inspection) => inspection.diagnosis);
  if (!diagnosis) return null;
  const outcome = Number.isFinite(diagnosis.delta)
    ? `a plan with regret ${formatNumber(diagnosis.delta)}`
    : 'a forbidden plan';
  if (diagnosis.kind === 'tie') {
    return (
      <p className="went-wrong">
        <b>It went wrong here.</b> Several plans tie at a regret of {formatNumber(diagnosis.best)}. The{' '}
        {nouns(graph).variable}s picked parts of different ones, which make {outcome}.
      </p>
    );
  }
  const { arc, value, kept, needed, rest } = diagnosis;
  const { variable, factor } = graph.links[linkOf(arc)];
  const line = (label: string, vector: number[]): JSX.Element => {
    const sum = vector.map((entry, column) => entry + rest[column]);
    return (
      <tr>
        <th scope="row">{label}</th>
        <td>
          {formatVector(vector)} + {formatVector(rest)} = {formatVector(sum)}
        </td>
        <td className="number">
          worst <b>{formatNumber(Math.max(...sum))}</b>
        </td>
      </tr>
    );
  };
  return (
    <div className="went-wrong">
      <p>
        <b>It went wrong here.</b> For {choiceName(graph, variable, value)}, {graph.factors[factor].id} could
        send only one vector. It kept the one whose worst entry is {formatNumber(Math.max(...kept))}, not{' '}
        {formatNumber(Math.max(...needed))}. Add the rest of the graph, and the other is better:
      </p>
      <table className="table">
        <tbody>
          {line('kept', kept)}
          {line('dropped', needed)}
        </tbody>
      </table>
      <p>
        So the better plan looked worse than it is, and the {nouns(graph).variable}s ended on {outcome}.
      </p>
    </div>
  );
}
