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
  'other',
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
  const palette = Object.fromEntries(
    COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  ) as Palette;
  // Cytoscape caches labels by font name, so the page's own font is named only once it has arrived.
  const arrived = [...document.fonts].some(({ status }) => status === 'loaded');
  return arrived ? palette : { ...palette, font: palette.font.replace(/^[^,]*,/, '') };
}
