import { download, fileNameFor } from '../download';
import { flush, forgetRecord, unsavedDrafts } from './autosave';
import { deleteRecord, storeDraft, storedRecord, storedSummaries } from './database';
import { heldDrafts, releaseDraft } from './fallback';
import { salvage, type Draft, type Summary } from './record';

export interface RecentProblem {
  summary: Summary;
  /** The database has refused it. */
  stranded: boolean;
  read(): Promise<{ summary: Summary; record: unknown }>;
  remove(): Promise<void>;
}

/** Newest first. Drafts that closing pages left behind are moved into the database on the way. */
export async function recentProblems(): Promise<RecentProblem[]> {
  await Promise.allSettled([
    flush(),
    ...heldDrafts().map((draft) => storeDraft(draft).then(() => releaseDraft(draft.summary))),
  ]);
  const summaries = await storedSummaries().catch(() => []);
  const drafts = new Map([...heldDrafts(), ...unsavedDrafts()].map((draft) => [draft.summary.writer, draft]));
  return [...[...drafts.values()].map(strandedProblem), ...summaries.map(storedProblem)].sort(
    (a, b) => b.summary.savedAt - a.summary.savedAt,
  );
}

function storedProblem(summary: Summary): RecentProblem {
  return {
    summary,
    stranded: false,
    read: () => storedRecord(summary.id),
    async remove() {
      await deleteRecord(summary.id);
      forgetRecord(summary.id);
    },
  };
}

function strandedProblem(draft: Draft): RecentProblem {
  return {
    summary: draft.summary,
    stranded: true,
    read: async () => draft,
    async remove() {
      releaseDraft(draft.summary);
      forgetRecord(draft.summary.id);
    },
  };
}

/** Nothing is checked, so that a record which cannot be opened can still be taken away and mended. */
export async function downloadRecent({ summary, read }: RecentProblem): Promise<void> {
  download(fileNameFor(summary.title, 'json'), salvage((await read()).record));
}
