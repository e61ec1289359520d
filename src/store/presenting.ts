import { knownPanels, setMode, useView, type PanelName } from './view';

/** Full screen may be refused, or missing as on an iPhone. The larger page then fills the window. */
export function startPresenting(panels: PanelName[]): void {
  // Changing the mode would end a game that is on.
  if (!['run', 'lessons'].includes(useView.getState().mode)) setMode('run');
  setFrame('present', panels);
  document.documentElement.requestFullscreen?.().catch(() => {});
}

export function stopPresenting(): void {
  if (useView.getState().frame !== 'present') return;
  setFrame('page', null);
  if (document.fullscreenElement) void document.exitFullscreen();
}

function setFrame(frame: 'page' | 'present' | 'embed', panels: PanelName[] | null): void {
  document.documentElement.dataset.frame = frame;
  useView.setState({ frame, panels });
}

/** `?embed=charts,result` shows the graph with those panels, and nothing of the page around it. */
export function embedIfAsked(): boolean {
  const asked = new URLSearchParams(location.search).get('embed');
  if (asked !== null) setFrame('embed', knownPanels(asked.split(',')));
  return asked !== null;
}

document.addEventListener('fullscreenchange', () => document.fullscreenElement || stopPresenting());
