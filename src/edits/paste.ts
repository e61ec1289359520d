import { readTypedNumber } from '../formats/csv/read-number';
import { LIMITS } from '../formats/limits';
import { InputError, quote } from '../solver/input-error';
import { factorsOf, type Problem } from '../solver/problem';
import { counted } from '../wording/numbers';
import { isTask, type AnyFactor } from './lookup';
import { addState } from './states';
import { gridOf, setCells, type Cell, type Grid } from './table';

/** What a cell's text means: a number, null for a forbidden row, or undefined if it is neither. */
export function readCell(text: string, canForbid: boolean): number | null | undefined {
  if (canForbid && /^(x|forbidden|null)$/i.test(text.trim())) return null;
  return readTypedNumber(text) ?? undefined;
}

/**
 * Writes a block of texts with its first cell at `corner`. Extra columns add states, and a blank changes
 * nothing. A block that starts with the grid's own row or state names goes where those names say.
 */
export function pasteBlock(
  problem: Problem,
  id: string,
  corner: Omit<Cell, 'value'>,
  block: string[][],
): Problem {
  const factor = factorsOf(problem).find((candidate) => candidate.id === id) as AnyFactor;
  const grid = gridOf(problem, factor);
  const headed =
    block.length > 1 &&
    block[0]
      .slice(1)
      .every((text) => factor.states.includes(text.trim()) && readCell(text, false) === undefined) &&
    block[0].length > 1;
  const body = block.slice(headed ? 1 : 0);
  const named = body.every(([text]) => readCell(text, !isTask(factor)) === undefined)
    ? rowsNamed(grid, body)
    : null;
  if (!named && body.length > grid.rows - corner.row) {
    throw new InputError(
      `The block has ${counted(body.length, 'row')}, and from this cell there is room for ${grid.rows - corner.row}.`,
    );
  }
  const cells = body.flatMap((texts, line) =>
    texts.flatMap((text, column): Cell[] => {
      if (text.trim() === '' || (named && column === 0)) return [];
      const value = readCell(text, !isTask(factor));
      const state = headed
        ? factor.states.indexOf(block[0][column]?.trim())
        : named
          ? column - 1
          : corner.state + column;
      if (value !== undefined && state >= 0)
        return [{ row: named?.[line] ?? corner.row + line, state, value }];
      const cause =
        value === undefined
          ? 'is neither a plain number nor a name in this table'
          : 'is under no state’s name';
      throw new InputError(
        `Row ${line + (headed ? 2 : 1)}, column ${column + 1} of the block is ${quote(text)}, which ${cause}.`,
      );
    }),
  );
  const states = cells.reduce((most, { state }) => Math.max(most, state + 1), 0);
  if (states > LIMITS.statesPerTask)
    throw new InputError(`The block passes the limit of ${counted(LIMITS.statesPerTask, 'state')}.`);
  let widened = problem;
  for (let count = factor.states.length; count < states; count++) widened = addState(widened, id);
  return setCells(widened, id, cells);
}

/** The row that each line's first cell names, or null unless all do. */
function rowsNamed(grid: Grid, lines: string[][]): number[] | null {
  const plain = (name: string): string => name.replace(/\s/g, '');
  const rows = new Map(Array.from({ length: grid.rows }, (_, row) => [plain(grid.rowName(row)), row]));
  const named = lines.map(([name]) => rows.get(plain(name)));
  return named.includes(undefined) ? null : (named as number[]);
}
