/**
 * ε is relative to the *magnitude* of a number: the summed sizes of the rewards that went into it.
 * Scaling every reward then changes no decision, and a huge penalty on an unused row blurs nothing.
 */
export const RELATIVE_TOLERANCE = 1e-12;

/** Whether `a` is less than `b` by more than ε. `magnitude` is that of both numbers together. */
export function isBelow(a: number, b: number, magnitude: number): boolean {
  return a < b - RELATIVE_TOLERANCE * magnitude;
}

/** The magnitude of `a − b`. Equal rewards cancel exactly, so they leave no rounding behind. */
export function differenceMagnitude(a: number, b: number): number {
  return a === b ? 0 : Math.abs(a) + Math.abs(b);
}
