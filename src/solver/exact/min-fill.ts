import type { Budget } from '../budget';
import { MinHeap } from './min-heap';

/** Table sizes are compared as whole sixteenths of a bit, which can be added and taken away exactly. */
const widthOf = (entries: number): number => Math.round(16 * Math.log2(entries));
/** Above the width of any table that fits in memory. */
const FILL_SCORE = 1024;
/** Above the score of any variable whose table fits. */
const TOO_WIDE_SCORE = 1024 * FILL_SCORE;
const WORK_PER_LOOKUP = 4;

/**
 * A greedy elimination order: next is the variable that joins the fewest pairs of strangers, then the one
 * with the smallest table, then the last in the file, so that decoding meets the first one first.
 */
export class MinFillOrder {
  private readonly neighbours: Set<number>[];
  /** The width of the table over each variable and its neighbours. */
  private readonly widths: number[];
  /** Each variable's current key in the heap, or −1 once it is taken. Other keys there are out of date. */
  private readonly keys: number[];
  private readonly changed: Set<number>;
  private readonly heap = new MinHeap();
  private readonly widest: number;

  /** Fill is not counted for a variable whose table would pass `largestTable`: at a hub it is quadratic. */
  constructor(
    private readonly sizes: readonly number[],
    scopes: readonly number[][],
    largestTable: number,
    private readonly budget: Budget,
  ) {
    this.neighbours = sizes.map(() => new Set());
    this.widths = sizes.map(widthOf);
    this.keys = sizes.map(() => -1);
    this.changed = new Set(sizes.keys());
    this.widest = widthOf(largestTable);
    for (const scope of scopes) this.connect(scope);
  }

  /** Removes the next variable. The caller then connects the scopes of the tables that replace it. */
  take(): number | undefined {
    for (const variable of this.changed) this.rescore(variable);
    this.changed.clear();
    for (let key = this.heap.pop(); key !== undefined; key = this.heap.pop()) {
      const variable = this.sizes.length - 1 - (key % this.sizes.length);
      if (this.keys[variable] !== key) continue;
      this.keys[variable] = -1;
      for (const other of this.neighbours[variable]) {
        this.neighbours[other].delete(variable);
        this.widths[other] -= widthOf(this.sizes[variable]);
        this.changed.add(other);
      }
      return variable;
    }
    return undefined;
  }

  connect(scope: readonly number[]): void {
    this.budget.spend(WORK_PER_LOOKUP * scope.length ** 2);
    for (let i = 1; i < scope.length; i++)
      for (let k = 0; k < i; k++) if (!this.neighbours[scope[i]].has(scope[k])) this.link(scope[i], scope[k]);
  }

  private link(a: number, b: number): void {
    const { neighbours, changed } = this;
    if (changed.size < this.sizes.length) {
      const [few, many] = neighbours[a].size < neighbours[b].size ? [a, b] : [b, a];
      this.budget.spend(WORK_PER_LOOKUP * neighbours[few].size);
      for (const common of neighbours[few]) if (neighbours[many].has(common)) changed.add(common);
    }
    neighbours[a].add(b);
    neighbours[b].add(a);
    this.widths[a] += widthOf(this.sizes[b]);
    this.widths[b] += widthOf(this.sizes[a]);
    changed.add(a).add(b);
  }

  private rescore(variable: number): void {
    const width = this.widths[variable];
    const score = width + (width > this.widest ? TOO_WIDE_SCORE : FILL_SCORE * this.fill(variable));
    const key = (score + 1) * this.sizes.length - 1 - variable;
    if (key !== this.keys[variable]) this.heap.push((this.keys[variable] = key));
  }

  private fill(variable: number): number {
    const around = [...this.neighbours[variable]];
    this.budget.spend(WORK_PER_LOOKUP * (5 + around.length ** 2));
    let strangers = 0;
    for (let i = 1; i < around.length; i++)
      for (let k = 0; k < i; k++) if (!this.neighbours[around[i]].has(around[k])) strangers++;
    return strangers;
  }
}
