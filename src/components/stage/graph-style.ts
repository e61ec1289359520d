import type { StylesheetJson } from 'cytoscape';
import type { Palette } from './palette';

export const NODE_SIZE = 34;
export const LABEL_SIZE = 15;
/** The size of tags, the smallest text on the graph, and what that must come to on a projector. */
export const SMALLEST_SIZE = 13;
const PROJECTED_TEXT = 18;

/** Zoomed out, text and lines are enlarged to stay legible. `text` is 0 where labels would not fit. */
export interface Emphasis {
  text: number;
  line: number;
}

export const isProjected = (): boolean => document.documentElement.dataset.frame === 'present';

/** In coarse steps, because each change restyles the whole graph. Only a `roomy` graph can take larger text. */
export function emphasisAt(zoom: number, roomy: boolean): Emphasis {
  const projected = Math.max(
    1,
    Math.min(1.6, Math.ceil((10 * PROJECTED_TEXT) / (SMALLEST_SIZE * zoom)) / 10),
  );
  const text = isProjected() ? projected : zoom < 0.75 && roomy ? 1.35 : 1;
  return { text: zoom * text * LABEL_SIZE < 7 ? 0 : text, line: zoom < 0.25 ? 3 : zoom < 0.45 ? 1.75 : 1 };
}

export function graphStyle(palette: Palette, { text, line }: Emphasis): StylesheetJson {
  return [
    {
      selector: 'node',
      style: {
        width: NODE_SIZE,
        height: NODE_SIZE,
        'border-width': 2.5 * line,
        label: text > 0 ? 'data(label)' : '',
        color: palette.text,
        'font-family': palette.font.replaceAll("'", '"'),
        'font-size': LABEL_SIZE * (text || 1),
        'font-weight': 500,
        'text-valign': 'bottom',
        'text-margin-y': 6,
        'text-outline-color': palette.surface,
        'text-outline-width': 2.5,
        'overlay-opacity': 0,
      },
    },
    { selector: 'node.label-above', style: { 'text-valign': 'top', 'text-margin-y': -6 } },
    // A neighbourhood's centre has nothing beside it, so it keeps its name when the others lose theirs.
    {
      selector: 'node.centre',
      style: { label: 'data(label)', 'font-size': LABEL_SIZE * (text || 1.3 * line) },
    },

    {
      selector: 'node.variable',
      style: { 'background-color': palette['agents-soft'], 'border-color': palette.agents },
    },
    {
      selector: 'node.factor',
      style: { shape: 'round-rectangle', 'background-color': palette.sunken, 'border-color': palette.muted },
    },
    {
      selector: 'node.at-stake',
      style: { 'background-color': palette['nature-soft'], 'border-color': palette.nature },
    },
    {
      selector: 'node.clash',
      style: { 'background-color': palette['bad-soft'], 'border-color': palette.bad },
    },
    {
      selector: 'edge',
      style: {
        width: 2 * line,
        'curve-style': 'straight',
        'line-color': palette.link,
        'target-distance-from-node': 1,
        'overlay-opacity': 0,
      },
    },
    {
      selector: 'edge.plan',
      style: {
        width: 4.5 * line,
        'line-color': palette.agents,
        'target-arrow-shape': 'triangle',
        'target-arrow-color': palette.agents,
        'arrow-scale': 0.9 / line,
      },
    },
    {
      selector: 'edge.twin',
      style: {
        display: 'none',
        events: 'no',
        width: 2.5 * line,
        'curve-style': 'unbundled-bezier',
        'control-point-distances': [26],
        'line-style': 'dashed',
        'line-dash-pattern': [7, 4],
        'line-color': palette.nature,
        'target-arrow-shape': 'vee',
        'target-arrow-color': palette.nature,
        'arrow-scale': 1.2 / line,
      },
    },
    {
      selector: 'edge.closes-cycle',
      style: {
        'line-style': 'dashed',
        'line-dash-pattern': [4, 4],
        'underlay-color': palette.bad,
        'underlay-opacity': 0.35,
        'underlay-padding': 5 * line,
      },
    },
    {
      selector: 'edge.pruned',
      style: {
        'line-style': 'dashed',
        'line-dash-pattern': [2, 7],
        'mid-target-arrow-shape': 'tee',
        'mid-target-arrow-color': palette.bad,
        'arrow-scale': 1.3,
      },
    },
    {
      selector: 'edge.towards-factor',
      style: {
        'mid-target-arrow-shape': 'chevron',
        'mid-target-arrow-color': palette.text,
        'arrow-scale': 1.1,
      },
    },
    {
      selector: 'edge.towards-variable',
      style: {
        'mid-source-arrow-shape': 'chevron',
        'mid-source-arrow-color': palette.text,
        'arrow-scale': 1.1,
      },
    },
    { selector: 'edge.twin.rival', style: { display: 'element' } },
    {
      selector: 'edge.twin.other',
      style: { 'line-color': palette.other, 'target-arrow-color': palette.other },
    },
    {
      selector: 'node.differs',
      style: { 'underlay-color': palette.other, 'underlay-opacity': 0.3, 'underlay-padding': 7 * line },
    },
    {
      selector: '.inspected, :selected, .drop-target',
      style: { 'underlay-color': palette.text, 'underlay-opacity': 0.14, 'underlay-padding': 7 },
    },
    {
      selector: '.drop-target',
      style: { 'underlay-color': palette.agents, 'underlay-opacity': 0.3, 'underlay-padding': 14 },
    },
    {
      selector: '.lit',
      style: { 'underlay-color': palette.agents, 'underlay-opacity': 0.4, 'underlay-padding': 7 * line },
    },
    { selector: '.lit-by-nature', style: { 'underlay-color': palette.nature } },
    { selector: 'node.variable', style: { 'underlay-shape': 'ellipse' } },
  ];
}
