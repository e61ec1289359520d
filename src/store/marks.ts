import type { Belief } from '../solver/beliefs/belief-set';
import type { Component } from '../solver/components';
import type { Checkpoint, StageKind } from '../solver/events';
import { roundAt, WHOLE, type Cursor } from '../solver/replay/cursor';
import { latest } from '../solver/replay/history';

/** What the nodes hold at a step, as the stage draws it. */
export interface Marks {
  /** A value for each variable, or −1 where it has none yet. */
  plan: ArrayLike<number> | null;
  rival: ArrayLike<number> | null;
  beliefs: readonly Belief[] | null;
  /** The factors that have been landed on in a forbidden row. */
  clashes: readonly number[];
  stored: readonly number[];
  terminated: readonly number[];
}

const BEFORE_BELIEFS: (StageKind | undefined)[] = ['messages', 'decide', 'announce'];

/** `steps` are those of the cursor's round. Without them, a round that is under way counts as not begun. */
export function marksAt(
  run: readonly Checkpoint[],
  components: Component[],
  cursor: Cursor,
  steps?: readonly number[],
): Marks {
  const checkpoint = run[cursor.phase];
  const round = roundAt(run, cursor);
  const acted = round && cursor.step !== WHOLE ? new Set(steps?.slice(0, cursor.step + 1)) : null;
  const nodesIn = (parts: number[]): number[] => parts.flatMap((part) => components[part].nodes);
  const endedBefore = run
    .slice(0, cursor.phase)
    .flatMap((earlier) =>
      earlier.phase === 'update' ? nodesIn(earlier.terminating.map(({ part }) => part)) : [],
    );
  const plan = latest(run, cursor.phase, 'master')?.plan ?? null;
  const marks: Marks = { plan, rival: null, beliefs: null, clashes: [], stored: [], terminated: endedBefore };
  if (!checkpoint || checkpoint.phase === 'start') return marks;

  if (checkpoint.phase === 'update') {
    const answer = run[cursor.phase - 1];
    const done = (parts: number[]): number[] => nodesIn(parts).filter((node) => acted?.has(node) ?? true);
    return {
      ...marks,
      ...(answer.phase === 'subproblem' && answer.witness),
      stored: done(checkpoint.storing),
      terminated: [...endedBefore, ...done(checkpoint.terminating.map(({ part }) => part))],
    };
  }

  if (round?.kind === 'messages') return marks;
  const earlier = checkpoint.phase === 'master' ? plan : null;
  const decided =
    round?.kind === 'decide' && acted
      ? checkpoint.decided.map((value, variable) =>
          acted.has(variable) ? value : (earlier?.[variable] ?? -1),
        )
      : checkpoint.decided;
  const announced = !BEFORE_BELIEFS.includes(round?.kind);
  const clashes = announced ? checkpoint.clashes : [];
  if (checkpoint.phase === 'master') return { ...marks, plan: decided, clashes };
  return { ...marks, rival: decided, beliefs: announced ? checkpoint.witness.beliefs : null, clashes };
}
