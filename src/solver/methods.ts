import { solveAuto } from './auto';
import { solveDsa } from './baselines/dsa';
import { solveExpected } from './baselines/expected';
import { solveMaximin } from './baselines/maximin';
import type { Budget } from './budget';
import { icgCentral } from './central/icg-central';
import type { Observer } from './events';
import { solveFrontier } from './frontier/frontier';
import { icgMaxSum } from './icg/icg-max-sum';
import { icgPareto } from './icg/icg-pareto';
import { METHOD_LIST, type MethodListing } from './method-list';
import type { Model } from './model';
import type { Outcome } from './result';
import type { MethodName, Settings } from './settings';

export interface Method extends MethodListing {
  run(model: Model, settings: Settings, budget: Budget, observer?: Observer): Outcome;
}

export const METHODS: Record<MethodName, Method> = {
  'icg-max-sum': { ...METHOD_LIST['icg-max-sum'], run: icgMaxSum },
  'icg-pareto': { ...METHOD_LIST['icg-pareto'], run: icgPareto },
  frontier: { ...METHOD_LIST.frontier, run: solveFrontier },
  auto: { ...METHOD_LIST.auto, run: solveAuto },
  'icg-central': { ...METHOD_LIST['icg-central'], run: icgCentral },
  dsa: { ...METHOD_LIST.dsa, run: solveDsa },
  maximin: { ...METHOD_LIST.maximin, run: solveMaximin },
  expected: { ...METHOD_LIST.expected, run: solveExpected },
};
