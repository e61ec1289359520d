import type { Budget } from '../budget';
import type { Graph } from '../graph';
import type { Model } from '../model';
import type { LocalRegrets } from '../regret';

/** All that minimax regret needs of a problem: the graph, and R_j for every pair of rows. */
export interface Game {
  graph: Graph;
  /** `regrets[factor][our row][rival's row]`: null where our row is forbidden, −∞ where the rival's is. */
  regrets: (Float64Array | null)[][];
  /** Sums closer than this are tied. It scales with the rewards, and no huge penalty can raise it. */
  tie: number;
  bytes: number;
}

const TIE = 1e-11;
const BYTES_PER_ROW = 120;

export function gameOf(model: Model, locals: LocalRegrets, budget: Budget): Game {
  const bytes = model.factors.reduce((sum, { rows }) => sum + rows * (8 * rows + BYTES_PER_ROW), 0);
  budget.reserve(bytes);
  let least = Infinity;
  const regrets = model.factors.map(({ rows }, factor) => {
    const table = new Float64Array(rows * rows);
    return Array.from({ length: rows }, (_, ours) => {
      if (model.tables[factor].forbidden?.[ours]) return null;
      const row = locals.against(factor, ours, budget).regrets;
      for (const regret of row) if (regret !== 0) least = Math.min(least, Math.abs(regret));
      table.set(row, ours * rows);
      return table.subarray(ours * rows, (ours + 1) * rows);
    });
  });
  return { graph: model, regrets, tie: least < Infinity ? TIE * least : 0, bytes };
}
