import type { BeliefConstraint, BeliefLimits } from '../problem';

const SLACK = 1e-9;

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, x, index) => sum + x * b[index], 0);

/** The corners of a belief polytope: each has `states − 1` tight inequalities and adds up to 1. */
export function beliefVertices(states: number, limits: BeliefLimits = {}): number[][] {
  const unit = (state: number, size: number): number[] =>
    Array.from({ length: states }, (_, s) => (s === state ? size : 0));
  const all = [...Array(states).keys()];
  if (!limits.lower && !limits.upper && !limits.constraints) return all.map((state) => unit(state, 1));

  const inequalities: BeliefConstraint[] = [
    ...all.map((state) => ({ weights: unit(state, -1), atMost: -(limits.lower?.[state] ?? 0) })),
    ...all.map((state) => ({ weights: unit(state, 1), atMost: limits.upper?.[state] ?? 1 })),
    ...(limits.constraints ?? []),
  ];
  const total = { weights: all.map(() => 1), atMost: 1 };
  return subsets(inequalities, states - 1)
    .map((tight) => intersect([total, ...tight]))
    .filter((point) => point !== null)
    .filter((point) => inequalities.every(({ weights, atMost }) => dot(weights, point) <= atMost + SLACK))
    .map((point) => point.map((p) => (p < 1e-13 ? 0 : p)));
}

function subsets<T>(items: T[], size: number): T[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

/** Gauss–Jordan elimination. Null where the planes do not meet in one point. */
function intersect(planes: BeliefConstraint[]): number[] | null {
  const rows = planes.map(({ weights, atMost }) => [...weights, atMost]);
  for (let column = 0; column < rows.length; column++) {
    let pivot = column;
    for (let row = column; row < rows.length; row++)
      if (Math.abs(rows[row][column]) > Math.abs(rows[pivot][column])) pivot = row;
    if (Math.abs(rows[pivot][column]) < SLACK) return null;
    [rows[column], rows[pivot]] = [rows[pivot], rows[column]];
    const lead = rows[column].map((x) => x / rows[column][column]);
    rows.forEach((row, index) => {
      rows[index] = index === column ? lead : row.map((x, k) => x - row[column] * lead[k]);
    });
  }
  return rows.map((row) => row[rows.length]);
}
