import { readTypedNumber } from '../formats/csv/read-number';
import { LIMITS } from '../formats/limits';
import { InputError, quote } from '../solver/input-error';
import { factorsOf, type Problem } from '../solver/problem';
import { counted } from '../wording/numbers';
import { isTask, type AnyFactor } from './lookup';
import { addState } from './states';
import { gridOf, setCells, type Cell } from './table';

/** What a cell's text means: a number, null for a forbidden row, or undefined if it is neither. */
export function readCell(text: string, canForbid: boolean): number | null | undefined {
  if (canForbid && /^(x|forbidden|null)$/i.test(text.trim())) return null;
  return readTypedNumber(text) ?? undefined;
}

/** Writes a block of texts with its first cell at `corner`. Extra columns add states, and a blank changes nothing. */
export function pasteBlock(
  problem: Problem,
  id: string,
  corner: Omit<Cell, 'value'>,
  block: string[][],
): Problem {
  const factor = factorsOf(problem).find((candidate) => candidate.id === id) as AnyFactor;
  const room = gridOf(problem, factor).rows - corner.row;
  if (block.length > room) {
    throw new InputError(
      `The block has ${counted(block.length, 'row')}, and from this cell there is room for ${room}.`,
    );
  }
  const cells = block.flatMap((texts, row) =>
    texts.flatMap((text, column): Cell[] => {
      if (text.trim() === '') return [];
      const value = readCell(text, !isTask(factor));
      if (value !== undefined) return [{ row: corner.row + row, state: corner.state + column, value }];
      throw new InputError(
        `Row ${row + 1}, column ${column + 1} of the block is ${quote(text)}, which is not a plain number. Copy only the numbers.`,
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
