import type { KeyboardEvent } from 'react';

export interface Spot {
  row: number;
  state: number;
}

/** Where a key takes the focus, as in a spreadsheet. Null leaves the key to the text field or the page. */
export function moveFor(
  event: KeyboardEvent<HTMLInputElement>,
  { row, state }: Spot,
  rows: number,
  states: number,
): Spot | null {
  const { selectionStart, selectionEnd, value } = event.currentTarget;
  const whole = selectionStart === 0 && selectionEnd === value.length;
  const index = row * states + state + (event.shiftKey ? -1 : 1);
  const moves: Record<string, Spot | false> = {
    ArrowUp: { row: row - 1, state },
    ArrowDown: { row: row + 1, state },
    ArrowLeft: !event.shiftKey && (whole || selectionEnd === 0) && { row, state: state - 1 },
    ArrowRight: !event.shiftKey && (whole || selectionStart === value.length) && { row, state: state + 1 },
    Enter: { row: row + (event.shiftKey ? -1 : 1), state },
    // Past the last cell Tab leaves the grid.
    Tab: index >= 0 && index < rows * states && { row: Math.floor(index / states), state: index % states },
  };
  const to = Object.hasOwn(moves, event.key) && moves[event.key];
  return to
    ? { row: Math.max(0, Math.min(rows - 1, to.row)), state: Math.max(0, Math.min(states - 1, to.state)) }
    : null;
}
