import { refOf } from '../solver/graph';
import type { Note } from '../solver/note';
import { endOf, sameCursor } from '../solver/replay/cursor';
import { PAGE_SETTINGS, useDocument } from './document';
import { edit } from './editing';
import { useInspection } from './inspection';
import { currentPlace } from './place';
import { usePlayback } from './playback';
import { useRun } from './run';

export function changeNotes(change: (notes: Note[]) => Note[], gesture?: object): void {
  edit(({ lesson = [], ...problem }) => {
    const notes = change(lesson);
    return notes.length > 0 ? { ...problem, lesson: notes } : problem;
  }, gesture);
}

/** How the playground is set now: its step, its settings and the node that the inspector is on. */
export async function currentScene(): Promise<Pick<Note, 'place' | 'settings' | 'inspect'>> {
  const { graph, checkpoints, status } = useRun.getState();
  const { pinned } = useInspection.getState();
  const usual: Record<string, unknown> = { ...PAGE_SETTINGS };
  const changed = Object.entries(useDocument.getState().settings).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(usual[name]),
  );
  const atEnd = status === 'done' && sameCursor(usePlayback.getState().cursor, endOf(checkpoints));
  return {
    place: atEnd ? 'end' : await currentPlace(),
    settings: changed.length > 0 ? Object.fromEntries(changed) : undefined,
    inspect: pinned?.kind === 'node' ? refOf(graph, pinned.node) : undefined,
  };
}

export async function addNote(): Promise<void> {
  const scene = await currentScene();
  changeNotes((notes) => [
    ...notes,
    { text: '', ...scene, panels: [scene.place === 'end' ? 'result' : 'inspector'] },
  ]);
}
