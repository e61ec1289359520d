import type { Assignment } from './graph';
import type { Witness } from './regret';
import type { StopReason } from './result';

/** The parts of a phase, in order. */
export type StageKind =
  /** Max-Sum's q and r messages. */
  | 'messages'
  /** Each variable takes a value. */
  | 'decide'
  /** Each variable tells its factors that value. */
  | 'announce'
  /** Value propagation: regrets are added up towards the root of the spanning tree, */
  | 'collect'
  /** and the total is passed back down. */
  | 'spread'
  /** Each node stores its share of the witness, or terminates. */
  | 'settle';

export interface Stage {
  kind: StageKind;
  /** The number of steps in each round. */
  rounds: number[];
}

/**
 * One round in one component. `steps` are arcs, or nodes for `decide` and `settle`. `read` gives the
 * numbers of a step, a row for each value of the variable, and holds only during the call.
 */
export interface RoundEvent {
  kind: StageKind;
  round: number;
  steps: readonly number[];
  read(step: number): number[][];
}

interface PhaseCheckpoint {
  iteration: number;
  /** The components that took part. */
  parts: number[];
  stages: Stage[];
  messages: number;
  numbers: number;
}

interface MaxSumCheckpoint extends PhaseCheckpoint {
  /** Flooding only: the largest change of any message in each round. */
  changes: number[];
  /** False if flooding was cut off while messages still changed. */
  settled: boolean;
  /** What the variables decided, allowed or not. */
  decided: Assignment;
  /** The factors whose row under `decided` is forbidden. */
  clashes: number[];
}

export interface StartCheckpoint extends PhaseCheckpoint {
  phase: 'start';
  witnesses: Witness[];
}

export interface MasterCheckpoint extends MaxSumCheckpoint {
  phase: 'master';
  /** The size of the witness set, or of the given regret table. */
  columns: number;
  /** `decided`, except that a component with a clash keeps its last allowed plan. Null if it has none. */
  plan: Assignment | null;
  delta: number;
  /** The plan's regret against each witness, summed over the components that hold it. */
  regrets: number[];
  /** The witnesses that set δ in some component. */
  binding: number[];
}

export interface SubproblemCheckpoint extends MaxSumCheckpoint {
  phase: 'subproblem';
  witness: Witness;
  deltaPrime: number;
  /** Each factor's share of δ′. */
  gains: Float64Array;
}

export interface UpdateCheckpoint extends PhaseCheckpoint {
  phase: 'update';
  /** What each of `parts` compared. */
  compared: { delta: number; deltaPrime: number }[];
  /** The components that store the witness and go on. */
  storing: number[];
  terminating: { part: number; reason: StopReason }[];
}

/** All that is kept of a phase. Its messages are found again by replaying it. */
export type Checkpoint = StartCheckpoint | MasterCheckpoint | SubproblemCheckpoint | UpdateCheckpoint;
export type PhaseName = Checkpoint['phase'];

export type SolverEvent =
  | { type: 'phase'; phase: PhaseName; iteration: number }
  | ({ type: 'round' } & RoundEvent)
  | { type: 'checkpoint'; checkpoint: Checkpoint };

export type Observer = (event: SolverEvent) => void;
