import { ArrowDown, ArrowUp, Download } from 'lucide-react';
import { useMemo, useRef, useState, type JSX, type ReactNode } from 'react';
import { groupsOf, valueIn, type Column, type Field, type Table } from '../../formats/tables/table';
import { tableAsCsv } from '../../formats/tables/table-csv';
import { tableAsLatex } from '../../formats/tables/table-latex';
import { download, fileNameFor } from '../../store/download';
import { DownloadMenu } from './DownloadMenu';
import { Panel, PanelHead } from './Panel';
import { useRows } from './use-rows';
import './table-panel.css';

interface Props<Row> {
  name: string;
  table: Table<Row>;
  /** In the panel's head. */
  tools?: ReactNode;
  /** What to say while there are no rows. */
  empty?: ReactNode;
  /** Draws a cell in place of its text. */
  cell?(text: string, row: Row, column: Column<Row>, index: number): ReactNode;
  /** Makes each row's first cell a button, and the whole row its target. */
  pick?: { hint: string; perform(row: Row): void };
}

interface Order {
  column: number;
  descending: boolean;
}

const FORMATS = { csv: 'CSV', tex: 'LaTeX' };
const WRITERS = { csv: tableAsCsv, tex: tableAsLatex };
const collator = new Intl.Collator('en', { numeric: true });

/** Empty cells go last either way. */
function compare(a: Field, b: Field, sign: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(`${a}`, `${b}`));
}

/** A table to sort and download. Only the rows in view are in the page. */
export function TablePanel<Row>({
  name,
  table,
  tools,
  empty,
  cell = (text) => text,
  pick,
}: Props<Row>): JSX.Element {
  const { title, note } = table;
  // A table with no rows is hidden, and may have a column for each of thousands of variables.
  const columns = table.rows.length > 0 ? table.columns : [];
  const [order, setOrder] = useState<Order | null>(null);
  const rows = useMemo(() => {
    const column = order && table.columns[order.column];
    const sign = order?.descending ? -1 : 1;
    return column
      ? table.rows.toSorted((a, b) => compare(valueIn(column, a), valueIn(column, b), sign))
      : table.rows;
  }, [table, order]);
  const scroller = useRef<HTMLDivElement>(null);
  const { shown, height, total } = useRows(scroller, rows.length, 28, 24);
  const groups = groupsOf(columns);
  const gap = (size: number): ReactNode => size > 0 && <tr aria-hidden style={{ height: size }} />;
  const classOf = ({ numeric }: Column<Row>): string | undefined => (numeric ? 'number' : undefined);

  return (
    <Panel name={`table-panel ${name}`} label={title}>
      <PanelHead title={title}>
        {tools}
        <DownloadMenu
          icon={Download}
          label="Download the table"
          disabled={rows.length === 0}
          formats={FORMATS}
          onPick={(format) => download(fileNameFor(title, format), WRITERS[format]({ ...table, rows }))}
        />
      </PanelHead>
      {rows.length === 0 && <p className="placeholder">{empty}</p>}
      <div ref={scroller} className="table-scroller" tabIndex={0} hidden={rows.length === 0}>
        <table className="table" aria-rowcount={rows.length + 1 + Math.sign(groups.length)}>
          <thead>
            {groups.length > 0 && (
              <tr className="table-groups">
                {groups.map(({ group, span }, index) =>
                  group ? (
                    <th key={index} colSpan={span} scope="colgroup">
                      <div>
                        <span>{group}</span>
                      </div>
                    </th>
                  ) : (
                    <td key={index} colSpan={span} />
                  ),
                )}
              </tr>
            )}
            <tr>
              {columns.map((column, index) => {
                const own = order?.column === index ? order : null;
                const Arrow = own?.descending ? ArrowDown : ArrowUp;
                return (
                  <th
                    key={index}
                    scope="col"
                    className={classOf(column)}
                    aria-sort={own ? (own.descending ? 'descending' : 'ascending') : undefined}
                  >
                    <button
                      type="button"
                      title="Sort"
                      onClick={() =>
                        setOrder(own?.descending ? null : { column: index, descending: own !== null })
                      }
                    >
                      {column.label}
                      {own && <Arrow aria-hidden />}
                    </button>
                  </th>
                );
              })}
            </tr>
          </thead>
          <tbody>
            {gap(shown[0]?.start ?? 0)}
            {shown.map(({ index }) => (
              <tr
                key={index}
                style={{ height }}
                aria-rowindex={index + 2 + Math.sign(groups.length)}
                data-pickable={pick && true}
                onClick={() => pick?.perform(rows[index])}
              >
                {columns.map((column, at) => {
                  const content = cell(column.text(rows[index]), rows[index], column, at);
                  return (
                    <td key={at} className={classOf(column)}>
                      {pick && at === 0 ? (
                        <button type="button" className="text-button" title={pick.hint}>
                          {content}
                        </button>
                      ) : (
                        content
                      )}
                    </td>
                  );
                })}
              </tr>
            ))}
            {gap(total - (shown.at(-1)?.end ?? 0))}
          </tbody>
        </table>
      </div>
      {note && rows.length > 0 && <p className="table-note muted small">{note}</p>}
    </Panel>
  );
}
