/** Scrolls the panel, and never the page round it, just far enough to show a part of the sheet that holds `within`. */
export function reveal(within: HTMLElement | null, part: '.sum' | '.program'): void {
  const body = within?.closest('.panel-body');
  const target = within?.closest('.sheet')?.querySelector(part);
  if (!body || !target) return;
  const [outer, inner] = [body.getBoundingClientRect(), target.getBoundingClientRect()];
  const hidden = Math.min(inner.bottom + 6 - outer.bottom, inner.top - outer.top);
  if (hidden > 0) body.scrollBy({ top: hidden });
}
