import type { Budget } from '../budget';
import { MinFillOrder } from './min-fill';
import { entriesOver, type Network } from './network';

/** Tables that are added up and maximised over one variable, giving a new table over `scope`. */
export interface Bucket {
  variable: number;
  /** The network's tables are numbered first, then the result of each bucket in turn. */
  inputs: number[];
  scope: number[];
}

/** The most sums in one elimination, beyond those that a tree with the same tables would need. */
const MOST_SUMS = 2 ** 24;
/** A value and its magnitude. */
export const BYTES_PER_ENTRY = 16;

/**
 * The steps of variable elimination, found from the scopes alone. Where exact elimination is too large, a
 * variable's tables are split over consecutive mini-buckets (Dechter and Rish 2003). Each may then choose
 * its own value for the variable, so the result can only rise.
 */
export function planBuckets(network: Network, budget: Budget): Bucket[] {
  const given = network.scopes.reduce((sum, scope) => sum + entriesOver(network.sizes, scope), 0);
  // A bucket stores at most one entry for every two sums.
  const room = 2 * (budget.bytes / BYTES_PER_ENTRY - given);
  const mostSums = Math.max(1, Math.min(MOST_SUMS + 4 * given, room));

  let buckets = tryBuckets(network, Infinity, mostSums, budget);
  let largest = mostSums / Math.max(16, network.sizes.length);
  for (; buckets === null; largest /= 4) {
    buckets =
      largest > 2 ? tryBuckets(network, largest, mostSums, budget) : tryBuckets(network, 1, Infinity, budget);
  }
  return buckets;
}

/** Null if the buckets, each split to at most `largest` sums, need more than `mostSums` in all. */
function tryBuckets(network: Network, largest: number, mostSums: number, budget: Budget): Bucket[] | null {
  const { sizes } = network;
  const order = new MinFillOrder(sizes, network.scopes, Math.min(largest, mostSums), budget);
  const scopes: number[][] = [];
  const used: boolean[] = [];
  const tablesOver = sizes.map((): number[] => []);
  const addTable = (scope: number[]): void => {
    for (const variable of scope) tablesOver[variable].push(scopes.length);
    scopes.push(scope);
    used.push(false);
  };
  network.scopes.forEach(addTable);

  const buckets: Bucket[] = [];
  let sums = 0;
  for (let variable = order.take(); variable !== undefined; variable = order.take()) {
    const tables = tablesOver[variable].filter((table) => !used[table]);
    for (const table of tables) used[table] = true;
    for (const { inputs, variables, entries } of group(tables, scopes, sizes, largest, budget)) {
      sums += entries;
      if (sums > mostSums) return null;
      variables.delete(variable);
      const scope = [...variables];
      buckets.push({ variable, inputs, scope });
      addTable(scope);
      order.connect(scope);
    }
  }
  return buckets;
}

interface Group {
  inputs: number[];
  variables: Set<number>;
  entries: number;
}

/** First fit, widest table first. A table that adds no variable to a group always fits. */
function group(
  tables: number[],
  scopes: number[][],
  sizes: number[],
  largest: number,
  budget: Budget,
): Group[] {
  const groups: Group[] = [];
  for (const table of tables.toSorted((a, b) => scopes[b].length - scopes[a].length)) {
    const scope = scopes[table];
    const growth = ({ variables }: Group): number =>
      scope.reduce((product, variable) => (variables.has(variable) ? product : product * sizes[variable]), 1);
    budget.spend(4 * scope.length * (1 + groups.length));
    let home = groups.find((other) => other.entries * growth(other) <= Math.max(largest, other.entries));
    if (!home) groups.push((home = { inputs: [], variables: new Set(), entries: 1 }));
    home.entries *= growth(home);
    home.inputs.push(table);
    for (const variable of scope) home.variables.add(variable);
  }
  return groups;
}
