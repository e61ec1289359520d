import type { JSX } from 'react';
import type { Graph } from '../../solver/graph';
import type { Explanation } from '../../solver/replay/explain';
import type { Sheet, Subject } from '../../solver/replay/sheets';
import type { Term } from '../../solver/replay/terms';
import { inspect } from '../../store/inspection';
import { choiceName } from '../../wording/names';
import { formatCount, formatNumber, formatVector } from '../../wording/numbers';
import { columnName, describeTerm, entryText, rowsOf } from '../../wording/sheets';
import { useLimit } from '../common/use-limit';

interface Props {
  graph: Graph;
  sheet: Sheet;
  explanation: Explanation;
}

/** The terms of the selected entry and, for an r message, the candidates that it was chosen from. */
export function Arithmetic({ graph, sheet, explanation }: Props): JSX.Element {
  const { terms, value, row, column } = explanation;
  const { limit, more } = useLimit(terms.length, 8);
  const shown = terms.length > 8 ? terms.toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value)) : terms;
  const where = [
    sheet.rows.length > 1 && rowsOf(graph, sheet).name(row),
    sheet.rows[0].length > 1 && columnName(graph, sheet, column),
  ];
  const place = where.filter(Boolean).join(', ');
  return (
    <div className="arithmetic">
      <p>
        <b>
          Why {entryText(value)}
          {place && ` (${place})`}?
        </b>{' '}
        {terms.length === 0 && <span className="muted">{whyNoTerms(sheet, value)}</span>}
      </p>
      <ul className="terms">
        {shown.slice(0, limit).map((term, index) => (
          <li key={index}>
            <span className="term-value">
              <span>{term.value < 0 ? '−' : index > 0 ? '+' : ''}</span>{' '}
              <span>{formatNumber(Math.abs(term.value))}</span>
            </span>
            <TermSource graph={graph} term={term} column={column} side={sheet.side} />
          </li>
        ))}
      </ul>
      {more}
      {explanation.candidateCount > 1 && <Candidates graph={graph} sheet={sheet} explanation={explanation} />}
    </div>
  );
}

function whyNoTerms({ name }: Sheet, value: number): string {
  if (!Number.isFinite(value)) return 'No allowed plan makes this choice.';
  if (name !== 'table') return 'There is nothing to add up.';
  return 'It is given in the table.';
}

function TermSource({
  graph,
  term,
  column,
  side,
}: {
  graph: Graph;
  term: Term;
  column: number;
  side: Sheet['side'];
}): JSX.Element {
  if (term.kind !== 'entry' && term.kind !== 'vector') return <span>{describeTerm(graph, term, side)}</span>;
  const source: Subject = term.kind === 'entry' ? term.subject : { kind: 'message', arc: term.arc };
  return (
    <button
      type="button"
      className="term-source"
      onClick={() => inspect(source, { row: term.row, column: term.kind === 'entry' ? column : term.column })}
    >
      {describeTerm(graph, term, side)}
    </button>
  );
}

function Candidates({ graph, sheet, explanation: { candidates, candidateCount } }: Props): JSX.Element {
  const vectors = sheet.rows[0].length > 1;
  const rule = sheet.side === 'master' ? 'least regret wins' : 'largest gain wins';
  return (
    <>
      <table className="table candidates">
        <thead>
          <tr>
            <th scope="col">candidates: {rule}</th>
            {vectors && <th scope="col">by witness</th>}
            <th scope="col" className="number">
              {vectors ? 'worst' : columnName(graph, sheet, 0)}
            </th>
          </tr>
        </thead>
        <tbody>
          {candidates.map(({ values, vector, score, winner }, index) => (
            <tr key={index}>
              <th scope="row">
                {values.map(({ variable, value }) => choiceName(graph, variable, value)).join(', ')}{' '}
                {winner && <span className="chip">kept</span>}
              </th>
              {vectors && <td>{Number.isFinite(score) && formatVector(vector)}</td>}
              <td className="number">{entryText(score)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {candidateCount > candidates.length && (
        <p className="muted small">And {formatCount(candidateCount - candidates.length)} more.</p>
      )}
    </>
  );
}
