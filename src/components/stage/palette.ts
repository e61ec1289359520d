const COLOURS = [
  'surface',
  'sunken',
  'link',
  'text',
  'muted',
  'agents',
  'agents-soft',
  'nature',
  'nature-soft',
  'on-accent',
  'good',
  'bad',
  'bad-soft',
  'font',
] as const;

/** The theme's tokens, for canvases, which cannot read CSS. */
export type Palette = Record<(typeof COLOURS)[number], string>;

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(
    COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  ) as Palette;
}
