import { back, forward, goToEnd, goToStart, togglePlay } from '../../store/playback';

/** Clickers send PageUp and PageDown. */
const SHORTCUTS: { keys: string[]; perform(): void }[] = [
  { keys: [' '], perform: togglePlay },
  { keys: ['ArrowRight', 'PageDown'], perform: forward },
  { keys: ['ArrowLeft', 'PageUp'], perform: back },
  { keys: ['Home'], perform: goToStart },
  { keys: ['End'], perform: goToEnd },
];

const TYPING = 'input:not([type=range], [type=file]), textarea, [role=menu], [role=dialog]';
const PRESSABLE = 'button, input[type=file], select, summary, a';

/**
 * A control that was reached by keyboard keeps its own keys. One that was merely clicked does not, so that
 * Space still plays after a click on "Step forward". A clicker's keys work on any control.
 */
export function listenForShortcuts(): () => void {
  let clicked = false;
  const onPointerDown = (): void => void (clicked = true);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Tab') clicked = false;
    const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(event.key));
    const target = event.target as HTMLElement;
    if (!shortcut || event.ctrlKey || event.metaKey || event.altKey || target.closest(TYPING)) return;
    if (event.key === ' ' && target.matches(PRESSABLE)) {
      if (!clicked) return;
      target.blur();
    } else if (!clicked && !event.key.startsWith('Page') && target.matches('select, [role=tab]')) return;
    event.preventDefault();
    event.stopPropagation();
    shortcut.perform();
  };
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  window.addEventListener('pointerdown', onPointerDown, options);
  window.addEventListener('keydown', onKeyDown, options);
  return () => listening.abort();
}
