import { EXAMPLES } from '../lessons/examples';
import { emptyProblem, useDocument } from './document';
import { files } from './files';
import { announce, startAutosave } from './keeping/autosave';
import { mayHaveWork } from './keeping/fallback';
import { recentProblems } from './keeping/recent';
import { readTabNote, type Source, type TabNote } from './keeping/tab';
import { finishStarting, open, openRecent, showMode } from './opening';
import { addressHasLink, listenForLinks, openLinkInAddress } from './sharing';

/**
 * Opens the link in the address, or else what this tab had open, or else the latest work. Without
 * `autosave` no problem is read from the browser's storage or written to it.
 */
export async function startUp({ autosave }: { autosave: boolean }): Promise<void> {
  announce(useDocument.getState().key, { source: { example: EXAMPLES[0].id } });
  const linked = addressHasLink() && (await openLinkInAddress());
  if (autosave && !linked) await resume(readTabNote());
  finishStarting();
  if (autosave) startAutosave();
  listenForLinks();
}

async function resume({ source, settings, id, writer, mode }: Partial<TabNote>): Promise<void> {
  if (source) await remake(source, settings);
  else if (id || mayHaveWork()) {
    const recent = await recentProblems();
    // A tab's last save may have become a copy with another id, but it still bears the tab's mark.
    const wanted =
      recent.find(({ summary }) => summary.writer === writer) ??
      recent.find(({ summary }) => summary.id === id) ??
      recent.at(0);
    if (!wanted || !(await openRecent(wanted))) return;
  }
  showMode(mode);
}

function remake(source: Source, settings: unknown): Promise<boolean> {
  const { example, empty } = source as { example?: unknown; empty?: unknown };
  const { title, load } = EXAMPLES.find(({ id }) => id === example) ?? EXAMPLES[0];
  return open(title, async () => ({
    problem: empty === 'allocation' || empty === 'general' ? emptyProblem(empty) : await load(),
    settings: settings ? await files.call((reader) => reader.readSettings(settings)) : {},
    provenance: { source },
  }));
}
