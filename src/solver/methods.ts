import { solveAuto } from './auto';
import type { Budget } from './budget';
import type { Observer } from './events';
import { icgMaxSum } from './icg/icg-max-sum';
import type { Model } from './model';
import type { Outcome } from './result';
import type { MethodName, Settings } from './settings';

export interface Method {
  label: string;
  summary: string;
  /** The time limit when none is given. */
  seconds: number;
  run(model: Model, settings: Settings, budget: Budget, observer?: Observer): Outcome;
}

export const METHODS: Record<MethodName, Method> = {
  auto: {
    label: 'Best available',
    summary: 'The optimum where it can be proven quickly, and otherwise the best plan found.',
    seconds: 10,
    run: solveAuto,
  },
  'icg-max-sum': {
    label: 'ICG-Max-Sum',
    summary: 'The algorithm as published. It knows its plan’s regret on a tree, but can miss the best plan.',
    seconds: 60,
    run: icgMaxSum,
  },
};
