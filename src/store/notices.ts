import { create } from 'zustand';
import { WorkerEnded } from '../worker/handle';

export interface Notice {
  id: number;
  tone: 'error' | 'note';
  title: string;
  lines: string[];
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

let nextId = 0;

/** A notice replaces the last one of its tone, and stays until it is dismissed. */
export function notify(tone: Notice['tone'], title: string, ...lines: string[]): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.tone !== tone), { id: nextId++, tone, title, lines }],
  }));
}

/** A call that was dropped with its worker is not reported here: a death is, where it is noticed. */
export function notifyFailure(title: string, error: unknown): void {
  if (!(error instanceof WorkerEnded))
    notify('error', title, error instanceof Error ? error.message : String(error));
}

export function notifyWorkerDeath(job: string): void {
  notify(
    'error',
    `The worker that ${job} stopped unexpectedly`,
    'Your problem is still open, and a fresh worker takes over.',
  );
}

export function dismiss(id?: number): void {
  useNotices.setState(({ notices }) => ({
    notices: id === undefined ? [] : notices.filter((notice) => notice.id !== id),
  }));
}
