import { Budget } from '../budget';

/** Little enough memory to split the buckets of a small graph with cycles. */
export const bytesOnly = (bytes: number): Budget => new Budget(() => 0, Infinity, bytes);

/** A budget whose time runs out after `work` steps, at exactly the same point in every run. */
export function runsOutAfter(work: number): Budget {
  let spent = 0;
  const clock = (): number => spent;
  class Counting extends Budget {
    override spend(steps: number): void {
      spent += steps;
      super.spend(Infinity);
    }
    override share(fraction: number): Budget {
      return new Counting(clock, this.secondsLeft * fraction);
    }
  }
  return new Counting(clock, work / 1000);
}
