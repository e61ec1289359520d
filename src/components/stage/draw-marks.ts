import { factorNode, type Assignment, type Graph } from '../../solver/graph';
import type { Marks } from '../../store/marks';
import { factorsAtStake, likeliestName, shortened, valueName } from '../../wording/names';
import { LABEL_SIZE, NODE_SIZE, SMALLEST_SIZE } from './graph-style';
import { linkId, nodeId, twinId, type GraphView } from './graph-view';
import type { Layer } from './layer';

interface Tag {
  text: string;
  /** `idle` is a state that changes no regret, because the plan and the rival agree there. */
  tone: 'plan' | 'rival' | 'state' | 'idle';
}

/** What is drawn beside the nodes. */
export interface Annotations {
  tags: Map<number, Tag[]>;
  stored: readonly number[];
  terminated: readonly number[];
}

const TAG = { size: SMALLEST_SIZE, height: 21, padding: 8, gap: 4, letters: 15 };
const MOST_IDLE_TAGS = 12;

/** Puts the plan and the rival on the links, and returns what goes beside the nodes. */
export function applyMarks(
  view: GraphView,
  graph: Graph,
  { plan, rival, beliefs, clashes, stored, terminated }: Marks,
): Annotations {
  const taken = (values: ArrayLike<number> | null): number[] =>
    [...graph.links.keys()].filter(
      (link) =>
        graph.links[link].comes >= 0 && values?.[graph.links[link].variable] === graph.links[link].comes,
    );
  const atStake = new Set(
    beliefs && plan && rival ? factorsAtStake(graph, plan as Assignment, rival as Assignment) : [],
  );
  const factorIds = (factors: Iterable<number>): string[] =>
    [...factors].map((factor) => nodeId(factorNode(graph, factor)));
  view.mark('plan', taken(plan).map(linkId));
  view.mark('rival', taken(rival).map(twinId));
  view.mark('at-stake', factorIds(atStake));
  view.mark('clash', factorIds(clashes));

  const tags = new Map<number, Tag[]>();
  graph.variables.forEach(({ values }, variable) => {
    // Where an agent goes is on its link. Only idling, or a general value, needs words.
    const own = (
      [
        ['plan', plan],
        ['rival', rival],
      ] as const
    ).flatMap(([tone, chosen]): Tag[] => {
      const value = chosen?.[variable] ?? -1;
      const onLink = graph.kind === 'allocation' && values[value] !== null;
      return value < 0 || onLink ? [] : [{ tone, text: valueName(graph, variable, value) }];
    });
    if (own.length > 0) tags.set(variable, own);
  });
  beliefs?.forEach((belief, factor) => {
    const { states } = graph.factors[factor];
    if (states.length === 1 || (!atStake.has(factor) && graph.factors.length > MOST_IDLE_TAGS)) return;
    const text = likeliestName(states, belief);
    tags.set(factorNode(graph, factor), [{ tone: atStake.has(factor) ? 'state' : 'idle', text }]);
  });
  return { tags, stored, terminated };
}

export function drawAnnotations(
  view: GraphView,
  layer: Layer,
  { tags, stored, terminated }: Annotations,
): void {
  const context = layer.begin();
  const { palette } = view;
  for (const node of stored) drawBadge(view, context, node, palette.nature, 'M-4 0H4M0 -4V4');
  for (const node of terminated) drawBadge(view, context, node, palette.muted, 'M-4 0L-1 3L4 -3');
  const scale = view.emphasis.text;
  if (scale === 0) return;

  context.font = `600 ${TAG.size}px ${palette.font}`;
  for (const [index, own] of tags) {
    const node = view.node(index);
    if (!node) continue;
    const { x, y } = node.position();
    const beyondLabel = NODE_SIZE / 2 + 12 + scale * (LABEL_SIZE + TAG.height / 2);
    context.save();
    context.translate(x, y + (node.hasClass('label-above') ? -beyondLabel : beyondLabel));
    context.scale(scale, scale);
    drawTags(view, context, own);
    context.restore();
  }
}

function drawTags({ palette }: GraphView, context: CanvasRenderingContext2D, tags: Tag[]): void {
  const looks = {
    plan: { fill: palette.agents, ink: palette['on-accent'], edge: palette.agents },
    rival: { fill: palette['nature-soft'], ink: palette.nature, edge: palette.nature },
    state: { fill: palette.nature, ink: palette['on-accent'], edge: palette.nature },
    idle: { fill: palette.sunken, ink: palette.muted, edge: palette.sunken },
  };
  const texts = tags.map(({ text }) => shortened(text, tags.length > 1 ? 9 : TAG.letters));
  const widths = texts.map((text) => context.measureText(text).width + 2 * TAG.padding);
  let left = -widths.reduce((sum, width) => sum + width + TAG.gap, -TAG.gap) / 2;
  tags.forEach(({ tone }, index) => {
    const { fill, ink, edge } = looks[tone];
    context.beginPath();
    context.roundRect(left, -TAG.height / 2, widths[index], TAG.height, tone === 'plan' ? TAG.height : 4);
    context.setLineDash(tone === 'rival' ? [4, 2] : []);
    Object.assign(context, { fillStyle: fill, strokeStyle: edge, lineWidth: 1.25 });
    context.fill();
    context.stroke();
    context.fillStyle = ink;
    context.fillText(texts[index], left + widths[index] / 2, 0.5);
    left += widths[index] + TAG.gap;
  });
}

function drawBadge(
  view: GraphView,
  context: CanvasRenderingContext2D,
  node: number,
  colour: string,
  symbol: string,
): void {
  const position = view.node(node)?.position();
  if (!position) return;
  context.save();
  context.translate(position.x, position.y);
  Object.assign(context, {
    fillStyle: colour,
    strokeStyle: view.palette['on-accent'],
    lineWidth: 2,
    lineCap: 'round',
    lineJoin: 'round',
  });
  context.beginPath();
  context.arc(0, 0, 9.5, 0, 2 * Math.PI);
  context.fill();
  context.stroke(new Path2D(symbol));
  context.restore();
}
