import { Budget } from '../budget';
import type { Checkpoint } from '../events';
import { receiverOf, senderOf } from '../graph';
import { createContext, type Context } from '../icg/context';
import type { Model } from '../model';
import type { Settings } from '../settings';
import { roundAt, WHOLE, type Cursor } from './cursor';
import { explain, type Entry, type Explanation } from './explain';
import { PhaseReplay } from './phase-replay';
import { actsAlone } from './place';
import { sheetOf, type Sheet, type Subject } from './sheets';

/** What to look at. Without a subject it is the step itself, and without an entry the one that matters most. */
export interface Question {
  cursor: Cursor;
  subject?: Subject;
  entry?: Entry;
}

export interface Answer {
  /** The arc or node that acts at the cursor, with its numbers. For a whole round, its last. */
  step: { id: number; rows: number[][]; part: number } | null;
  sheet: Sheet | null;
  explanation: Explanation | null;
}

const KEPT_PHASES = 3;

/** Finds any step of a run again from its checkpoints. */
export class Replay {
  readonly run: Checkpoint[] = [];
  private readonly context: Context;
  private readonly phases = new Map<number, PhaseReplay>();

  constructor(model: Model, settings: Settings) {
    this.context = createContext(model, settings, Budget.unlimited());
  }

  /** The arcs or nodes that act in each round of a phase. */
  outline(phase: number): number[][] {
    const checkpoint = this.run[phase];
    if (checkpoint.phase === 'start') return [];
    if (checkpoint.phase !== 'update') return this.phase(phase).outline;
    return [checkpoint.parts.flatMap((part) => this.context.model.components[part].nodes)];
  }

  answer({ cursor, subject, entry }: Question): Answer {
    // Storing and terminating make no numbers, so those of the phase before stay in view.
    const index = this.run[cursor.phase].phase === 'update' ? cursor.phase - 1 : cursor.phase;
    if (index === 0) return { step: null, sheet: null, explanation: null };
    const replay = this.phase(index);
    const { step, own } = this.stepAt(replay, cursor);
    const sheet = sheetOf(replay, cursor, subject ?? own);
    if (sheet.missing) return { step, sheet, explanation: null };
    const fits = entry && sheet.rows[entry.row]?.[entry.column] !== undefined;
    return { step, sheet, explanation: explain(replay, cursor, sheet, fits ? entry : leadingEntry(sheet)) };
  }

  private stepAt(replay: PhaseReplay, cursor: Cursor): { step: Answer['step']; own: Subject } {
    const { model } = this.context;
    const round = roundAt(this.run, cursor);
    if (!round) return { step: null, own: { kind: 'total' } };
    const id = this.outline(cursor.phase)[cursor.round].at(
      cursor.step === WHOLE ? -1 : cursor.step,
    ) as number;
    const onNode = actsAlone(round.kind);
    const node = onNode ? id : senderOf(model, id);
    const part = replay.partAt(node) ?? model.components.findIndex(({ nodes }) => nodes.includes(node));
    const own: Subject = {
      messages: { kind: 'message', arc: id } as const,
      decide: { kind: 'node', node } as const,
      settle: { kind: 'node', node } as const,
      announce: { kind: 'node', node: onNode ? id : receiverOf(model, id) } as const,
      collect: { kind: 'sum', arc: id } as const,
      spread: { kind: 'total' } as const,
    }[round.kind];
    if (round.kind !== 'spread') return { step: { id, part, rows: sheetOf(replay, cursor, own).rows }, own };
    const { width, values } = replay.sums;
    const root = model.components[part].nodes[0];
    const total = replay.costs.sign * Math.max(...values.subarray(root * width, (root + 1) * width)) + 0;
    return { step: { id, part, rows: [[total]] }, own };
  }

  private phase(index: number): PhaseReplay {
    const replay = this.phases.get(index) ?? new PhaseReplay(this.context, this.run, index);
    this.phases.delete(index);
    this.phases.set(index, replay);
    if (this.phases.size > KEPT_PHASES) this.phases.delete(this.phases.keys().next().value as number);
    return replay;
  }
}

/** The worst entry of the chosen row or, where none is chosen, of the best row. */
function leadingEntry({ rows, chosen, side }: Sheet): Entry {
  const sign = side === 'master' ? 1 : -1;
  const scores = rows.map((row) => row.reduce((worst, value) => Math.max(worst, sign * value), -Infinity));
  const row = chosen ?? scores.reduce((best, score, index) => (score < scores[best] ? index : best), 0);
  return { row, column: rows[row].findIndex((value) => sign * value === scores[row]) };
}
