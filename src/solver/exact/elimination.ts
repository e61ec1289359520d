import type { Budget } from '../budget';
import { BYTES_PER_ENTRY, planBuckets, type Bucket } from './buckets';
import { diffuse } from './diffusion';
import { entriesOver, type Network } from './network';
import { ROUNDING, total, type Rounded } from './rounded';

/** A number for each row of a factor, −∞ where it is forbidden. Magnitudes default to the values' sizes. */
export interface RowValues {
  values: ArrayLike<number>;
  magnitudes?: ArrayLike<number>;
}

export interface Maximum {
  /** The largest sum or, where the elimination is not exact, an upper bound. −∞ proves that none is allowed. */
  bound: Rounded;
  /** The network's values. They reach the bound if the elimination is exact, and are a guess otherwise. */
  values: Int32Array;
}

/** A bucket with its tables' places in the store. */
interface Step extends Bucket {
  /** Where each input starts. */
  starts: number[];
  /** `strides[digit × inputs + input]`. The digits are the scope's variables, then the bucket's own. */
  strides: number[];
  output: number;
  entries: number;
}

/** All tables, end to end. */
interface Store {
  values: Float64Array;
  magnitudes: Float64Array;
}

const WORK_PER_STEP = 40;

/** Max-sum variable elimination. The order and index maps are made once and serve any number of runs. */
export class Elimination {
  /** False where buckets had to be split to fit the size budget. */
  readonly exact: boolean;
  private readonly steps: Step[];
  /** Where each table starts in the store, followed by the store's length. */
  private readonly starts = [0];
  /** The places of the tables over no variable, which add up to the maximum. */
  private readonly constants: number[];

  constructor(
    private readonly network: Network,
    budget: Budget,
  ) {
    const { sizes } = network;
    const buckets = planBuckets(network, budget);
    const scopes = [...network.scopes, ...buckets.map(({ scope }) => scope)];
    scopes.forEach((scope, table) => this.starts.push(this.starts[table] + entriesOver(sizes, scope)));
    this.exact = buckets.every(({ variable }, index) => variable !== buckets[index + 1]?.variable);
    this.constants = this.starts.filter((_, table) => scopes[table]?.length === 0);
    this.steps = buckets.map(({ variable, inputs, scope }, index) => ({
      variable,
      inputs,
      scope,
      starts: inputs.map((table) => this.starts[table]),
      strides: stridesOf(sizes, [...scope, variable], inputs, scopes),
      output: this.starts[network.scopes.length + index],
      entries: entriesOver(sizes, scope),
    }));
  }

  maximise(rowValues: (factor: number) => RowValues, budget: Budget): Maximum {
    const store = this.load(rowValues, budget);
    if (!this.exact) this.reconcile(store, budget);
    for (const step of this.steps) eliminate(step, this.network.sizes, store, budget);
    const terms = this.constants.map((at) => ({ value: store.values[at], magnitude: store.magnitudes[at] }));
    return { bound: total(terms), values: this.decode(store) };
  }

  private load(rowValues: (factor: number) => RowValues, budget: Budget): Store {
    const { scopes, rules } = this.network;
    const length = this.starts[this.starts.length - 1];
    budget.reserve(length * BYTES_PER_ENTRY);
    const store = { values: new Float64Array(length), magnitudes: new Float64Array(length) };
    const factors = scopes.length - rules.length;
    for (let factor = 0; factor < factors; factor++) {
      const { values, magnitudes } = rowValues(factor);
      budget.spend(WORK_PER_STEP + values.length);
      for (let row = 0, at = this.starts[factor]; row < values.length; row++, at++) {
        store.values[at] = values[row];
        if (values[row] > -Infinity) store.magnitudes[at] = magnitudes?.[row] ?? Math.abs(values[row]);
      }
    }
    rules.forEach((rule, index) => store.values.set(rule, this.starts[factors + index]));
    return store;
  }

  /** Split buckets lose little once their tables agree about the variables that they share. */
  private reconcile({ values, magnitudes }: Store, budget: Budget): void {
    const { network, starts } = this;
    const tables = network.scopes.map((_, table) => values.subarray(starts[table], starts[table + 1]));
    diffuse(network, tables, budget).forEach((shifts, table) => {
      let stride = tables[table].length;
      for (const shift of shifts) {
        stride /= shift.length;
        for (let entry = 0; entry < tables[table].length; entry++) {
          const amount = shift[Math.floor(entry / stride) % shift.length];
          tables[table][entry] += amount;
          magnitudes[starts[table] + entry] += Math.abs(amount);
        }
      }
    });
  }

  /** Last eliminated first, each variable takes its best value given those already chosen. */
  private decode(store: Store): Int32Array {
    const { steps } = this;
    const chosen = new Int32Array(this.network.sizes.length);
    for (let end = steps.length, first = end - 1; end > 0; end = first--) {
      const { variable } = steps[first];
      while (first > 0 && steps[first - 1].variable === variable) first--;
      const own = steps.slice(first, end);
      let winner = 0;
      let best = sumAt(own, chosen, store);
      for (let value = 1; value < this.network.sizes[variable]; value++) {
        chosen[variable] = value;
        const sum = sumAt(own, chosen, store);
        if (sum.value <= best.value + ROUNDING * (sum.magnitude + best.magnitude)) continue;
        best = sum;
        winner = value;
      }
      chosen[variable] = winner;
    }
    return chosen;
  }
}

function stridesOf(sizes: number[], digits: number[], inputs: number[], scopes: number[][]): number[] {
  const strides = new Array<number>(digits.length * inputs.length).fill(0);
  inputs.forEach((table, input) => {
    let stride = 1;
    for (const variable of scopes[table].toReversed()) {
      strides[digits.indexOf(variable) * inputs.length + input] = stride;
      stride *= sizes[variable];
    }
  });
  return strides;
}

/** Fills a step's table, walking its scope like an odometer with one cursor in each input. */
function eliminate(step: Step, sizes: number[], { values, magnitudes }: Store, budget: Budget): void {
  const { scope, strides, output, entries } = step;
  const cursors = step.starts.slice();
  const digits = scope.map(() => 0);
  const inputs = cursors.length;
  const own = scope.length * inputs;
  const size = sizes[step.variable];
  budget.spend(WORK_PER_STEP);

  for (let entry = 0; entry < entries; entry++) {
    budget.spend((size + 2) * inputs);
    let best = -Infinity;
    let winner = 0;
    for (let value = 0; value < size; value++) {
      let sum = 0;
      for (let k = 0; k < inputs; k++) sum += values[cursors[k] + value * strides[own + k]];
      if (sum > best) {
        best = sum;
        winner = value;
      }
    }
    let magnitude = 0;
    for (let k = 0; k < inputs; k++) magnitude += magnitudes[cursors[k] + winner * strides[own + k]];
    values[output + entry] = best;
    magnitudes[output + entry] = magnitude;

    for (let digit = scope.length - 1; digit >= 0; digit--) {
      const move = digits[digit] + 1 < sizes[scope[digit]] ? 1 : -digits[digit];
      digits[digit] += move;
      for (let k = 0; k < inputs; k++) cursors[k] += move * strides[digit * inputs + k];
      if (move > 0) break;
    }
  }
}

/** The sum of the steps' inputs at the chosen values. */
function sumAt(steps: Step[], chosen: Int32Array, store: Store): Rounded {
  const sum = { value: 0, magnitude: 0 };
  for (const { variable, scope, starts, strides } of steps) {
    const inputs = starts.length;
    for (let k = 0; k < inputs; k++) {
      let at = starts[k] + chosen[variable] * strides[scope.length * inputs + k];
      for (let digit = 0; digit < scope.length; digit++)
        at += chosen[scope[digit]] * strides[digit * inputs + k];
      sum.value += store.values[at];
      sum.magnitude += store.magnitudes[at];
    }
  }
  return sum;
}
