import type { MouseEvent } from 'react';

/** Chromium drops a selection after a click on it, and typing would then add digits to the old number. */
export function keepSelection(event: MouseEvent<HTMLInputElement>): void {
  const { currentTarget: field, detail } = event;
  const whole = field.selectionStart === 0 && field.selectionEnd === field.value.length;
  if (detail === 1 && whole && field === document.activeElement) event.preventDefault();
}
