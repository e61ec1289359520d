import { create } from 'zustand';
import { FIRST_EXAMPLE } from '../lessons/examples';
import { placeNodes, type Point, type Problem } from '../solver/problem';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';

/** What the user has open. */
export interface DocumentState {
  problem: Problem;
  settings: Settings;
  /** Counts the problems opened. The view starts afresh when it changes. */
  opened: number;
}

export const PAGE_SETTINGS: Settings = { ...DEFAULT_SETTINGS, method: 'icg-max-sum' };

export const useDocument = create<DocumentState>(() => ({
  problem: FIRST_EXAMPLE,
  settings: PAGE_SETTINGS,
  opened: 0,
}));

/** Settings that belong to one problem do not carry over to the next. */
export function openProblem(problem: Problem, own: Partial<Settings> = {}): void {
  useDocument.setState(({ settings, opened }) => ({
    problem,
    settings: {
      ...settings,
      masterOnly: false,
      witnesses: [],
      start: settings.start === 'given' ? 'empty' : settings.start,
      ...own,
    },
    opened: opened + 1,
  }));
}

export function changeSettings(change: Partial<Settings>): void {
  useDocument.setState(({ settings }) => ({ settings: { ...settings, ...change } }));
}

export function moveNodes(positions: ReadonlyMap<number, Point>): void {
  useDocument.setState(({ problem }) => ({ problem: placeNodes(problem, positions) }));
}

export function areChanged(settings: Settings): boolean {
  return Object.entries(PAGE_SETTINGS).some(
    ([name, usual]) => JSON.stringify(settings[name as keyof Settings]) !== JSON.stringify(usual),
  );
}
