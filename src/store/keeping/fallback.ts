import { readSummary, type Draft, type Revision } from './record';

/** A closing page cannot wait for IndexedDB, so its last drafts go to localStorage, one for each writer. */
const PREFIX = 'regret-lab:draft:';
const HAS_WORK = 'regret-lab:has-work';
const MOST_CHARACTERS = 1_000_000;

/** False if the draft is too large, or is refused. */
export function holdDraft(draft: Draft): boolean {
  if (draft.record.problem.length > MOST_CHARACTERS) return false;
  try {
    localStorage.setItem(PREFIX + draft.summary.writer, JSON.stringify(draft));
  } catch {
    return false;
  }
  if (draft.base) releaseDraft(draft.base);
  return true;
}

export function heldDrafts(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((name) => name.startsWith(PREFIX))
      .flatMap((name) => heldDraft(name.slice(PREFIX.length)) ?? []);
  } catch {
    return [];
  }
}

/** Text that is no draft becomes the record of one, and is refused like any damaged record. */
function heldDraft(writer: string): Draft | null {
  const text = localStorage.getItem(PREFIX + writer);
  if (text === null) return null;
  let found: Partial<Draft> = {};
  try {
    found = Object(JSON.parse(text)) as Partial<Draft>;
  } catch {
    // The text itself is kept below.
  }
  const summary = { ...readSummary(found.summary, String(found.summary?.id ?? writer)), writer };
  return { summary, record: (found.record ?? text) as Draft['record'], base: found.base ?? null };
}

/** Lets go of the writer's draft, unless it is later than this revision. */
export function releaseDraft(revision: Revision): void {
  try {
    const held = heldDraft(revision.writer)?.summary;
    if (held && held.count <= revision.count) localStorage.removeItem(PREFIX + revision.writer);
  } catch {
    // Blocked storage holds nothing.
  }
}

export function noteThatWorkExists(): void {
  try {
    localStorage.setItem(HAS_WORK, 'yes');
  } catch {
    // The work is still listed under Recent.
  }
}

/** Answers at once, so that a first visit never waits for the database. */
export function mayHaveWork(): boolean {
  try {
    return localStorage.getItem(HAS_WORK) !== null || heldDrafts().length > 0;
  } catch {
    return true;
  }
}
