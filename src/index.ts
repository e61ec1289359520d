export { readProblem, type Reading } from './formats/read-problem';
export { evaluate } from './solver/evaluate';
export { InputError } from './solver/input-error';
export type {
  Agent,
  AllocationProblem,
  BeliefConstraint,
  BeliefLimits,
  GeneralFactor,
  GeneralProblem,
  GeneralVariable,
  Plan,
  Point,
  Problem,
  Task,
  TeamReward,
  Value,
} from './solver/problem';
export type { Evaluation, Iteration, Result, Status, StopReason } from './solver/result';
export { DEFAULT_SETTINGS, type MethodName, type NamedWitness, type Settings } from './solver/settings';
export { solve } from './solver/solve';
