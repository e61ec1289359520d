import type { Budget } from './budget';
import type { Observer } from './events';
import type { Model } from './model';
import type { Outcome } from './result';
import type { MethodName, Settings } from './settings';

export type Method = (model: Model, settings: Settings, budget: Budget, observer?: Observer) => Outcome;
