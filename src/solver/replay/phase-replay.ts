import type { MinimaxAlgebra } from '../engine/minimax-algebra';
import type { Vectors } from '../engine/vectors';
import type { Checkpoint, MasterCheckpoint, StageKind, SubproblemCheckpoint } from '../events';
import { senderOf, type Assignment } from '../graph';
import { isFlooded, type Context } from '../icg/context';
import { givenCosts, masterCosts, subproblemCosts, type Costs } from '../icg/costs';
import { decideValues, passMessages } from '../icg/max-sum';
import { PhaseLog } from '../icg/phase-log';
import { propagateValues } from '../icg/propagate';
import type { Witness } from '../regret';
import { roundsOf, WHOLE, type Cursor } from './cursor';
import { latest, witnessesAfter } from './history';

const KEPT_ROUNDS = 3;

/** One master or subproblem, run again by the solver's own code so that its messages can be read. */
export class PhaseReplay {
  readonly checkpoint: MasterCheckpoint | SubproblemCheckpoint;
  readonly witnesses: Witness[];
  /** The plan that a subproblem answers. */
  readonly plan: Assignment | null;
  readonly costs: Costs;
  readonly sums: Vectors;
  /** The arcs or nodes of each of `roundsOf(checkpoint)`. */
  readonly outline: number[][];
  private readonly partOf = new Map<number, number>();
  private readonly messageRounds: number[][];
  private readonly final: MinimaxAlgebra;
  private readonly earlier = new Map<number, MinimaxAlgebra>();

  constructor(
    readonly context: Context,
    run: readonly Checkpoint[],
    readonly index: number,
  ) {
    const checkpoint = (this.checkpoint = run[index] as MasterCheckpoint | SubproblemCheckpoint);
    const { parts } = checkpoint;
    this.witnesses = witnessesAfter(run, index);
    this.plan = checkpoint.phase === 'subproblem' ? (latest(run, index, 'master')?.plan ?? null) : null;
    if (this.plan) this.costs = subproblemCosts(context, parts, this.plan);
    else if (context.settings.masterOnly) this.costs = givenCosts(context, parts);
    else this.costs = masterCosts(context, parts, this.witnesses);

    const steps: Partial<Record<StageKind, number[][]>> = {};
    const log = new PhaseLog((event) => {
      if (event.type !== 'round') return;
      const round = ((steps[event.kind] ??= [])[event.round] ??= []);
      for (const step of event.steps) round.push(step);
    });
    this.final = passMessages(context, parts, this.costs, log).algebra;
    decideValues(context, parts, this.final, checkpoint.decided.slice(), this.costs.sign, log);
    this.sums = propagateValues(context, parts, this.costs, checkpoint.decided, log).sums;
    this.outline = roundsOf(checkpoint).map(({ kind, index: round }) => steps[kind]?.[round] ?? []);
    this.messageRounds = steps.messages ?? [];
    for (const part of parts)
      for (const node of context.model.components[part].nodes) this.partOf.set(node, part);
  }

  /** The component of a node, or undefined if it has terminated and takes no part. */
  partAt(node: number): number | undefined {
    return this.partOf.get(node);
  }

  /** The round of the last message on `arc` as of `cursor`, or null if none has been sent. */
  lastSent(arc: number, cursor: Cursor): number | null {
    const within = cursor.phase === this.index && this.outline.length > 0;
    const last = Math.min(within ? cursor.round : Infinity, this.messageRounds.length - 1);
    for (let round = last; round >= 0; round--) {
      const step = this.messageRounds[round].indexOf(arc);
      const pending = within && round === cursor.round && cursor.step !== WHOLE && step > cursor.step;
      if (step >= 0 && !pending) return round;
    }
    return null;
  }

  /** The message that `arc` carried in `round` is in `sent`, and those it was made from are in `heard`. */
  mailboxes(arc: number, round: number): { sent: Vectors; heard: Vectors; flooded: boolean } {
    const flooded = isFlooded(this.context, this.partAt(senderOf(this.context.model, arc)) as number);
    const algebra = flooded ? this.after(round) : this.final;
    return { sent: algebra.inbox, heard: flooded ? algebra.outbox : algebra.inbox, flooded };
  }

  /** Flooding overwrites its messages, so an earlier round is found by stopping there. */
  private after(round: number): MinimaxAlgebra {
    if (round >= this.messageRounds.length - 1) return this.final;
    let algebra = this.earlier.get(round);
    if (!algebra) {
      algebra = passMessages(this.context, this.checkpoint.parts, this.costs, new PhaseLog(), round).algebra;
      if (this.earlier.size >= KEPT_ROUNDS) this.earlier.delete(this.earlier.keys().next().value as number);
      this.earlier.set(round, algebra);
    }
    return algebra;
  }
}
