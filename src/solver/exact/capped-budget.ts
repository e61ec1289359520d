import { Budget, BudgetExceeded } from '../budget';

/** A budget that also ends after a fixed amount of work, so a search gives up alike on every machine. */
export class CappedBudget extends Budget {
  constructor(
    private readonly outer: Budget,
    public workLeft: number,
  ) {
    super(() => 0, Infinity, outer.bytes);
  }

  override get secondsLeft(): number {
    return this.outer.secondsLeft;
  }

  override share(fraction: number): Budget {
    return new CappedBudget(this.outer.share(fraction), this.workLeft * fraction);
  }

  override spend(work: number): void {
    this.workLeft -= work;
    if (this.workLeft < 0) throw new BudgetExceeded('time-limit');
    this.outer.spend(work);
  }
}
