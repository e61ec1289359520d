import { create } from 'zustand';
import type { Assignment } from '../solver/graph';
import { pause, usePlayback } from './playback';
import { useRun } from './run';

export type Theme = 'light' | 'dark';
export type PanelName = 'inspector' | 'algorithm' | 'charts' | 'witnesses' | 'result';

export const MODES = { edit: 'Edit', run: 'Run' } as const;
export type Mode = keyof typeof MODES;

export interface ViewState {
  mode: Mode;
  theme: Theme;
  /** The panel in view where there is room for only one. */
  panel: PanelName;
  /** Whether the chart shows the optimum before the run's last step. */
  showOptimum: boolean;
  /** A plan that the graph shows instead of the current step's. */
  preview: Assignment | null;
  /** The graph has been drawn, so the rest of the page may load. */
  graphShown: boolean;
}

const THEME_KEY = 'regret-lab:theme';
const systemDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  try {
    const chosen = localStorage.getItem(THEME_KEY);
    if (chosen === 'light' || chosen === 'dark') return chosen;
  } catch {
    // Where storage is blocked, the system decides.
  }
  return systemDark.matches ? 'dark' : 'light';
}

export const useView = create<ViewState>(() => ({
  mode: 'run',
  theme: preferredTheme(),
  panel: 'result',
  showOptimum: true,
  preview: null,
  graphShown: false,
}));

/** The attribute changes first, so that whoever hears of the new theme reads its colours. */
function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useView.setState({ theme });
}

export function toggleTheme(): void {
  const theme = useView.getState().theme === 'dark' ? 'light' : 'dark';
  applyTheme(theme);
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // The choice then lasts for this visit.
  }
}

export function setMode(mode: Mode): void {
  pause();
  useView.setState({ mode, preview: null });
}

export const showPanel = (panel: PanelName): void => useView.setState({ panel });

applyTheme(useView.getState().theme);
systemDark.addEventListener('change', () => applyTheme(preferredTheme()));
useRun.subscribe(({ id }, before) => id !== before.id && useView.setState({ preview: null }));
usePlayback.subscribe(({ cursor }, before) => {
  if (cursor !== before.cursor && useView.getState().preview) useView.setState({ preview: null });
});
