import { downloadPicture, element, type PictureFormat } from '../common/picture';

const MARGIN = 12;
/** None of these is wider than the page's own, for which the legend was laid out. */
const FONT = 'Inter, Helvetica, Arial, sans-serif';
const PAINT = ['fill', 'stroke'];
const TYPE = ['font-size', 'font-weight'];

/** A copy that needs no style sheet, and has nothing that only the pointer put there. */
function standalone(drawing: Element): Element {
  const copy = drawing.cloneNode(true) as Element;
  const copies = copy.querySelectorAll('*');
  drawing.querySelectorAll('*').forEach((original, index) => {
    const style = getComputedStyle(original);
    for (const name of original.localName === 'text' ? [...PAINT, ...TYPE] : PAINT) {
      const value = style.getPropertyValue(name);
      // Drawing programs know no alpha in a colour, and would paint it black.
      if (original.hasAttribute(name) || original.localName === 'text')
        copies[index].setAttribute(name, value === 'rgba(0, 0, 0, 0)' ? 'none' : value);
    }
    copies[index].removeAttribute('style');
  });
  copy.querySelectorAll('.recharts-tooltip-cursor, title, desc').forEach((unwanted) => unwanted.remove());
  return copy;
}

/** Downloads the chart that `panel` holds as it stands on screen, with its legend. */
export async function exportChart(panel: Element, format: PictureFormat, title: string): Promise<void> {
  const chart = panel.querySelector('.plot .recharts-surface');
  if (!chart) throw new Error('The chart has no points yet.');
  const origin = chart.getBoundingClientRect();
  const placeOf = ({ x, y }: DOMRect): { x: number; y: number } => ({
    x: x - origin.x + MARGIN,
    y: y - origin.y + MARGIN,
  });
  const placed = (drawing: Element): Element => {
    const { x, y } = placeOf(drawing.getBoundingClientRect());
    return element('g', { transform: `translate(${x} ${y})` }, ...standalone(drawing).children);
  };
  const keys = [...panel.querySelectorAll('.plot-legend li')].flatMap((key) => {
    const swatch = key.firstElementChild as Element;
    const box = swatch.getBoundingClientRect();
    const { x, y } = placeOf(box);
    const { color: fill, fontSize } = getComputedStyle(key);
    const text = { x: x + box.width + 3, y: y + box.height - 2, fill, 'font-size': fontSize };
    return [placed(swatch), element('text', text, key.textContent)];
  });
  const { bottom } = (panel.querySelector('.plot-legend') ?? chart).getBoundingClientRect();
  const size = { width: origin.width + 2 * MARGIN, height: bottom - origin.y + 2 * MARGIN };
  const { backgroundColor } = getComputedStyle(panel);
  const svg = element(
    'svg',
    { ...size, viewBox: `0 0 ${size.width} ${size.height}`, 'font-family': FONT, stroke: 'none' },
    element('title', {}, title),
    element('rect', { ...size, fill: backgroundColor }),
    placed(chart),
    ...keys,
  );
  await downloadPicture(svg, format, title);
}
