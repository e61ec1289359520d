import type { Observer, PhaseName, PlayerName } from '../events';
import type { Assignment } from '../graph';
import type { Witness } from '../regret';
import type { Iteration, StopReason } from '../result';
import type { Context } from './context';
import { PhaseLog } from '../engine/phase-log';
import type { Player } from './player';
import type { Total } from './propagate';

/** What one component's nodes hold. Once it has terminated, its last figures stay. */
export interface PartState {
  delta: Total | null;
  deltaPrime: Total | null;
  stopped: StopReason | null;
  /** Whether `delta` came from an exact master, and the largest δ that did. */
  exact: boolean;
  lowerBound: number;
  /** The plan with the least δ′ so far. */
  best: { plan: Assignment; deltaPrime: number } | null;
}

/** What the nodes hold between phases. */
export class RunState {
  iteration = 0;
  /** G. A component's share of a witness that came after it terminated is never read. */
  witnesses: Witness[] = [];
  plan: Assignment | null = null;
  /** The last subproblem's answer, and each factor's share of its δ′. */
  candidate: Witness;
  gains: Float64Array;
  /** The first master proved that no plan is allowed. */
  infeasible = false;
  /** The components whose nodes have not terminated. */
  running: number[];
  readonly parts: PartState[];
  readonly iterations: Iteration<Assignment>[] = [];
  private readonly logs: PhaseLog[] = [];

  constructor(
    readonly context: Context,
    readonly observer: Observer | undefined,
    /** Whether the master sends Pareto sets. */
    readonly sets: 'none' | 'sets' = 'none',
    readonly player?: Player,
  ) {
    const { variables, factors, components } = context.model;
    this.candidate = { rival: new Int32Array(variables.length), beliefs: factors.map(() => 0) };
    this.gains = new Float64Array(factors.length);
    this.running = [...components.keys()];
    this.parts = components.map(() => ({
      delta: null,
      deltaPrime: null,
      stopped: null,
      exact: false,
      lowerBound: 0,
      best: null,
    }));
  }

  beginPhase(phase: PhaseName): PhaseLog {
    this.observer?.({ type: 'phase', phase, iteration: this.iteration });
    const log = new PhaseLog(this.player?.name === 'glpk' ? undefined : this.observer);
    this.logs.push(log);
    return log;
  }

  /** What every checkpoint says of its phase. A centralised solver sends nothing. */
  summary(log: PhaseLog): ReturnType<PhaseLog['summary']> & { by?: PlayerName } {
    if (!this.player) return log.summary();
    return {
      ...(this.player.name === 'glpk' ? new PhaseLog() : log).summary(),
      stages: [],
      by: this.player.name,
    };
  }

  total(figure: 'delta' | 'deltaPrime'): number {
    return this.parts.reduce((sum, part) => sum + (part[figure]?.value ?? 0), 0);
  }

  traffic(): { messages: number; numbers: number } {
    return {
      messages: this.logs.reduce((sum, { messages }) => sum + messages, 0),
      numbers: this.logs.reduce((sum, { numbers }) => sum + numbers, 0),
    };
  }
}
