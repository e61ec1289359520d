import type { Problem } from '../../solver/problem';

/** Something that the page can make again, and so need not store while it is untouched. */
export type Source = { example: string } | { empty: Problem['kind'] };

/** What this tab has open. It outlasts a reload, and no other tab sees it. */
export interface TabNote {
  writer: string;
  id: string;
  source?: Source;
  settings?: unknown;
  mode: unknown;
}

const NAME = 'regret-lab:tab';

export function writeTabNote(note: TabNote): void {
  try {
    sessionStorage.setItem(NAME, JSON.stringify(note));
  } catch {
    // A reload is then a new visit.
  }
}

export function readTabNote(): Partial<TabNote> {
  try {
    return Object(JSON.parse(sessionStorage.getItem(NAME) ?? '{}')) as Partial<TabNote>;
  } catch {
    return {};
  }
}
