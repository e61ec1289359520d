import cytoscape, { type Core, type ElementDefinition, type EventObject, type NodeSingular } from 'cytoscape';
import { factorNode, isVariable, nodeAt, type Graph } from '../../solver/graph';
import type { Point } from '../../solver/problem';
import { shortened } from '../../wording/names';
import type { Annotations } from './draw-marks';
import { emphasisAt, graphStyle, isProjected, type Emphasis } from './graph-style';
import { readPalette, type Palette } from './palette';

/** Elements are known by number, so no user's text ever becomes an id or a selector. */
export const nodeId = (node: number): string => `n${node}`;
export const linkId = (link: number): string => `l${link}`;
/** A second, curved line beside a link, on which the rival is drawn. */
export const twinId = (link: number): string => `t${link}`;
export const indexOfId = (id: string): number => Number(id.slice(1));

/** Room round the outermost nodes for their labels and tags, in the graph's own units. */
const MARGIN = { x: 66, y: 78 };
const PROJECTED_MARGIN = { x: 80, y: 108 };
const LONGEST_LABEL = 17;
const LEGIBLE_ZOOM = 0.5;
const LARGEST_FIT = 1.5;

/** The factor graph in Cytoscape: its elements, its theme and its viewport. */
export class GraphView {
  readonly cy: Core;
  palette: Palette = readPalette();
  emphasis: Emphasis = { text: 1, line: 1 };
  graph: Graph | null = null;
  /** What was last drawn beside the nodes. */
  annotations: Annotations = { tags: new Map(), stored: [], terminated: [] };
  /** Gets a dragged node when it is let go, and returns true if that was not a move. */
  takeDrop: (node: NodeSingular) => boolean = () => false;
  /** The viewport is refitted when the stage changes size, until the user has moved it. */
  private fitted = true;
  private roomy = true;
  private readonly marked = new Map<string, Set<string>>();
  private readonly resizing: ResizeObserver;

  constructor(container: HTMLElement) {
    this.cy = cytoscape({
      container,
      style: graphStyle(this.palette, this.emphasis),
      minZoom: 0.02,
      maxZoom: 4,
      boxSelectionEnabled: false,
      autounselectify: true,
    });
    this.cy.on('dragpan scrollzoom pinchzoom', () => (this.fitted = false));
    this.cy.on('zoom', () => this.followZoom());
    this.resizing = new ResizeObserver(() => {
      this.cy.resize();
      if (this.fitted) this.fit();
      this.followZoom();
    });
    this.resizing.observe(container);
  }

  /** Draws the nodes that have a position, and the links between them. */
  show(graph: Graph, positions: ReadonlyMap<number, Point>): void {
    const grown = positions.size > this.cy.nodes().length;
    this.cy.batch(() => {
      if (graph !== this.graph || positions.size !== this.cy.nodes().length) {
        this.graph = graph;
        this.marked.clear();
        this.cy.elements().remove();
        this.cy.add(elementsOf(graph, positions));
      }
      for (const [node, position] of positions) this.node(node)?.position(position);
      this.cy.nodes().forEach((node) => void node.toggleClass('label-above', hangsAbove(node)));
    });
    const longest = Math.max(...this.cy.nodes().map((node) => (node.data('label') as string).length));
    this.roomy = roomBetween([...positions.values()]) > 13 * Math.max(10, longest);
    this.followZoom();
    if (grown && [...positions.values()].some((point) => !this.isInView(point))) this.fit();
    this.cy.emit('shown');
  }

  /** Listens to Cytoscape's events, or to "shown", which follows `show`. Returns the function that stops it. */
  on(events: string, listener: (event: EventObject) => void): () => void {
    this.cy.on(events, listener);
    return () => void this.cy.off(events, listener);
  }

  node(index: number): NodeSingular | undefined {
    const node = this.cy.getElementById(nodeId(index));
    return node.nonempty() ? node : undefined;
  }

  /** Gives a class to exactly these elements. Restyling is slow, so only those that change are touched. */
  mark(className: string, ids: Iterable<string>): void {
    const [before, now] = [this.marked.get(className) ?? new Set<string>(), new Set(ids)];
    this.marked.set(className, now);
    this.cy.batch(() => {
      for (const id of before) if (!now.has(id)) this.cy.getElementById(id).removeClass(className);
      for (const id of now) if (!before.has(id)) this.cy.getElementById(id).addClass(className);
    });
  }

  /** Reports each drag once, when it ends, with every node that it moved. */
  onDragged(report: (positions: Map<number, Point>) => void): void {
    let moved = new Map<number, Point>();
    this.cy.on('drag', 'node', ({ target }) => {
      const { x, y } = (target as NodeSingular).position();
      moved.set(indexOfId((target as NodeSingular).id()), { x: Math.round(x), y: Math.round(y) });
    });
    this.cy.on('dragfreeon', 'node', ({ target }) => {
      if (!this.takeDrop(target)) report(moved);
      moved = new Map();
    });
  }

  fit(): void {
    this.fitted = true;
    const points = this.cy.nodes().map((node) => node.position());
    if (points.length === 0) points.push({ x: 0, y: 0 });
    const margin = isProjected() ? PROJECTED_MARGIN : MARGIN;
    const span = (axis: 'x' | 'y'): { middle: number; size: number } => {
      const [least, most] = [Math.min, Math.max].map((pick) => pick(...points.map((point) => point[axis])));
      return { middle: (least + most) / 2, size: most - least + 2 * margin[axis] };
    };
    const [x, y] = [span('x'), span('y')];
    const [width, height] = [this.cy.width(), this.cy.height()];
    const zoom = Math.max(this.cy.minZoom(), Math.min(LARGEST_FIT, width / x.size, height / y.size));
    this.cy.viewport({ zoom, pan: { x: width / 2 - zoom * x.middle, y: height / 2 - zoom * y.middle } });
  }

  /** Zooms in on a node, if the graph is too small to read. */
  closeInOn(node: number): void {
    const target = this.node(node);
    if (!target || this.cy.zoom() >= LEGIBLE_ZOOM) return;
    this.fitted = false;
    this.cy.zoom(1);
    this.cy.center(target);
  }

  zoomBy(factor: number): void {
    this.fitted = false;
    this.cy.zoom({
      level: this.cy.zoom() * factor,
      renderedPosition: { x: this.cy.width() / 2, y: this.cy.height() / 2 },
    });
  }

  /** Call when the theme changes or the font arrives. */
  restyle(): void {
    this.palette = readPalette();
    this.cy.style(graphStyle(this.palette, this.emphasis));
  }

  destroy(): void {
    this.resizing.disconnect();
    this.cy.destroy();
  }

  private isInView({ x, y }: Point): boolean {
    const { x1, x2, y1, y2 } = this.cy.extent();
    return x - x1 > MARGIN.x / 2 && x2 - x > MARGIN.x / 2 && y - y1 > MARGIN.y / 2 && y2 - y > MARGIN.y / 2;
  }

  private followZoom(): void {
    const emphasis = emphasisAt(this.cy.zoom(), this.roomy);
    if (emphasis.text === this.emphasis.text && emphasis.line === this.emphasis.line) return;
    this.emphasis = emphasis;
    this.restyle();
  }
}

function elementsOf(graph: Graph, positions: ReadonlyMap<number, Point>): ElementDefinition[] {
  const nodes = [...positions].map(([node, position]) => ({
    data: { id: nodeId(node), label: shortened(nodeAt(graph, node).id, LONGEST_LABEL) },
    position: { ...position },
    classes: isVariable(graph, node) ? 'variable' : 'factor',
  }));
  const edges = graph.links.flatMap(({ variable, factor, comes }, link): ElementDefinition[] => {
    if (!positions.has(variable) || !positions.has(factorNode(graph, factor))) return [];
    const ends = { source: nodeId(variable), target: nodeId(factorNode(graph, factor)) };
    const edge = { data: { id: linkId(link), ...ends }, classes: 'link' };
    return comes < 0 ? [edge] : [edge, { data: { id: twinId(link), ...ends }, classes: 'twin' }];
  });
  return [...nodes, ...edges];
}

/** A label goes on the side that the node's links leave free. */
function hangsAbove(node: NodeSingular): boolean {
  const { x, y } = node.position();
  const pull = node
    .neighborhood()
    .nodes()
    .map((other) => other.position())
    .reduce((sum, other) => sum + (other.y - y) / (Math.hypot(other.x - x, other.y - y) || 1), 0);
  return pull === 0 ? node.hasClass('factor') : pull > 0;
}

/** The least distance between two nodes. A large graph is taken to be crowded. */
function roomBetween(points: Point[]): number {
  if (points.length > 20) return 0;
  return Math.min(
    ...points.flatMap((a, index) => points.slice(index + 1).map((b) => Math.hypot(a.x - b.x, a.y - b.y))),
  );
}
