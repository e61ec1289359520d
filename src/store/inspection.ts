import { create } from 'zustand';
import type { Checkpoint } from '../solver/events';
import type { Assignment } from '../solver/graph';
import type { Cursor } from '../solver/replay/cursor';
import type { Diagnosis } from '../solver/replay/diagnose';
import type { Answer, Question } from '../solver/replay/replay';
import type { Subject } from '../solver/replay/sheets';
import type { Entry } from '../solver/replay/terms';
import { ReplayClient } from '../worker/clients';
import { notify, notifyFailure, notifyWorkerDeath } from './notices';
import { goTo, setStepSize, usePlayback } from './playback';
import { useRun } from './run';
import { setMode, showPanel } from './view';

export interface InspectionState {
  /** What the inspector stays on. Without it, it follows the current step. */
  pinned: Subject | null;
  entry: Entry | null;
  /** The replay's latest answer. For a moment after a step it is still that of the step before. */
  view: (Answer & { cursor: Cursor }) | null;
  /** Shown for as long as the position stays on its step. */
  diagnosis: Diagnosis | null;
}

export const useInspection = create<InspectionState>(() => ({
  pinned: null,
  entry: null,
  view: null,
  diagnosis: null,
}));

export function inspect(pinned: Subject | null, entry: Entry | null = null): void {
  useInspection.setState({ pinned, entry });
}

export function selectEntry(entry: Entry): void {
  useInspection.setState({ entry });
}

const replay = new ReplayClient(() => notifyWorkerDeath('replays messages'));
let asking = false;
let outdated = false;

/** One question at a time: steps taken while it is out are skipped, and only the last is asked about. */
async function refresh(): Promise<void> {
  outdated = true;
  if (asking) return;
  asking = true;
  // Lets the stores that change together all change before the question is put.
  await Promise.resolve();
  while (outdated) {
    outdated = false;
    const run = useRun.getState();
    const { cursor } = usePlayback.getState();
    const { pinned, entry } = useInspection.getState();
    if (cursor.phase >= run.checkpoints.length) continue;
    try {
      const answer = await replay.answer(run, {
        cursor,
        subject: pinned ?? undefined,
        entry: entry ?? undefined,
      });
      if (useRun.getState().id === run.id) useInspection.setState({ view: { ...answer, cursor } });
    } catch (error) {
      notifyFailure('This step could not be replayed', error);
    }
  }
  asking = false;
}

/** A question apart from the inspector's own, about the current run. */
export const ask = (question: Question): Promise<Answer> => replay.answer(useRun.getState(), question);

export const diagnose = (better: Assignment): Promise<Diagnosis | null> =>
  replay.diagnose(useRun.getState(), better);

export function showDiagnosis(diagnosis: Diagnosis): void {
  setStepSize('message');
  goTo(diagnosis.cursor);
  const entry =
    diagnosis.kind === 'dropped'
      ? { row: diagnosis.value, column: diagnosis.kept.indexOf(Math.max(...diagnosis.kept)) }
      : null;
  useInspection.setState({ pinned: null, entry, diagnosis });
}

/** Goes to the message at which the run lost the `better` plan, in a view that has the inspector. */
export async function showWhereItWentWrong(better: Assignment): Promise<void> {
  const { id } = useRun.getState();
  try {
    const diagnosis = await diagnose(better);
    if (useRun.getState().id !== id) return;
    if (!diagnosis)
      return notify(
        'note',
        'No message went wrong',
        'The run was stopped before the master could find the better plan.',
      );
    setMode('run');
    showPanel('inspector');
    showDiagnosis(diagnosis);
  } catch (error) {
    notifyFailure('The run could not be examined', error);
  }
}

const KEPT_OUTLINES = 8;
const outlines = new Map<Checkpoint, number[][] | null>();

/** The arcs or nodes of each round of a phase. Null if the replay failed. */
export function fetchOutline(phase: number): Promise<number[][] | null> {
  return replay.outline(useRun.getState(), phase).catch(() => null);
}

/** The same for drawing, which cannot wait: null until the replay has sent them. */
export function outlineOf(phase: number): number[][] | null {
  const checkpoint = useRun.getState().checkpoints[phase];
  if (!checkpoint) return null;
  if (!outlines.has(checkpoint)) {
    if (outlines.size >= KEPT_OUTLINES) outlines.delete(outlines.keys().next().value as Checkpoint);
    outlines.set(checkpoint, null);
    void fetchOutline(phase).then((outline) => {
      if (!outline) outlines.delete(checkpoint);
      if (!outlines.has(checkpoint)) return;
      outlines.set(checkpoint, outline);
      useOutlinesLoaded.setState((count) => count + 1, true);
    });
  }
  return outlines.get(checkpoint) ?? null;
}

/** Changes whenever an outline arrives. */
export const useOutlinesLoaded = create<number>(() => 0);

usePlayback.subscribe(({ cursor }, before) => {
  if (cursor === before.cursor) return;
  const { pinned, entry, diagnosis } = useInspection.getState();
  if (diagnosis) useInspection.setState({ diagnosis: null });
  // A pinned message goes back to showing its latest round, and an entry belongs to the sheet it was in.
  if (pinned?.kind === 'message' && pinned.round !== undefined)
    inspect({ kind: 'message', arc: pinned.arc }, entry);
  else if (pinned?.kind === 'sum' || pinned?.kind === 'total' || (!pinned && entry)) inspect(null);
  void refresh();
});

useInspection.subscribe(({ pinned, entry }, before) => {
  if (pinned !== before.pinned || entry !== before.entry) void refresh();
});

useRun.subscribe(({ id, graph, checkpoints }, before) => {
  if (id !== before.id) outlines.clear();
  if (graph !== before.graph) useInspection.setState({ view: null, pinned: null, entry: null });
  if (checkpoints.length > 0 && (id !== before.id || before.checkpoints.length === 0)) void refresh();
});
