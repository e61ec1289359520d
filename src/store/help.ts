import { create } from 'zustand';
import { useDocument } from './document';
import { usePlayback } from './playback';
import { addressHasLink } from './sharing';
import { setMode, useView } from './view';

export type HelpShown = 'offer' | 'tour' | 'reference' | null;

const OFFERED_KEY = 'regret-lab:tour-offered';

/** Whoever follows a link came for what it holds. Where storage is blocked, every visit would be the first. */
function isFirstVisit(): boolean {
  try {
    return !addressHasLink() && localStorage.getItem(OFFERED_KEY) === null;
  } catch {
    return false;
  }
}

export const useHelp = create<{ shown: HelpShown }>(() => ({ shown: isFirstVisit() ? 'offer' : null }));

export const showHelp = (): void => useHelp.setState({ shown: 'reference' });
export const closeHelp = (): void => useHelp.setState({ shown: null });

export function startTour(): void {
  setMode('run');
  useHelp.setState({ shown: 'tour' });
}

/** Starting without the tour is an answer too. */
function withdrawOffer(): void {
  if (useHelp.getState().shown === 'offer') closeHelp();
}

usePlayback.subscribe(({ cursor, playing }) => (playing || cursor.phase > 0) && withdrawOffer());
useView.subscribe(({ mode, activity }) => (mode !== 'run' || activity) && withdrawOffer());
useDocument.subscribe(withdrawOffer);

useHelp.subscribe((_, before) => {
  if (before.shown !== 'offer' || useView.getState().frame === 'embed') return;
  try {
    localStorage.setItem(OFFERED_KEY, 'yes');
  } catch {
    // The tour is then offered again next time.
  }
});
