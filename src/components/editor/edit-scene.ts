import type { EventObject, NodeSingular } from 'cytoscape';
import { refOf, type Graph } from '../../solver/graph';
import { indexPlan } from '../../solver/naming';
import type { Point } from '../../solver/problem';
import {
  addUnnamed,
  linksClosingCycles,
  select,
  setLinked,
  startRenaming,
  useSelection,
  type LinkRef,
} from '../../store/editing';
import { useRun } from '../../store/run';
import { useView } from '../../store/view';
import { applyMarks, drawAnnotations, type Annotations } from '../stage/draw-marks';
import { NODE_SIZE } from '../stage/graph-style';
import { indexOfId, linkId, type GraphView } from '../stage/graph-view';
import { Layer } from '../stage/layer';

const NO_MARKS = { plan: null, rival: null, beliefs: null, clashes: [], stored: [], terminated: [] };

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

function linkRefOf({ links, variables, factors }: Graph, link: number): LinkRef {
  return { variable: variables[links[link].variable].id, factor: factors[links[link].factor].id };
}

/** Shows the answer's plan and the links that close a cycle. */
export function showAnswer(view: GraphView): () => void {
  const layer = new Layer(view.cy);
  let annotations: Annotations | null = null;
  const redraw = (): void => void (annotations && drawAnnotations(view, layer, annotations));
  const update = (): void => {
    const { graph, components, result } = useRun.getState();
    if (graph !== view.graph) return;
    const plan =
      useView.getState().preview ??
      (result?.plan && graph.links.length > 0 ? indexPlan(graph, result.plan) : null);
    view.mark(
      'closes-cycle',
      components.some(({ cyclic }) => cyclic) ? linksClosingCycles(graph).map(linkId) : [],
    );
    annotations = applyMarks(view, graph, { ...NO_MARKS, plan });
    redraw();
  };
  const subscriptions = [
    useRun.subscribe(update),
    useView.subscribe(update),
    view.on('shown', update),
    view.on('render', redraw),
  ];
  update();
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    layer.remove();
  };
}

/** Keeps Cytoscape's selection, which its gestures change, the same as the store's. */
export function shareSelection(view: GraphView, onOpen: () => void): () => void {
  const { cy } = view;
  let writing = false;
  let reading = false;
  const write = (): void => {
    const { nodes, links } = useSelection.getState();
    const { graph } = view;
    if (!graph) return;
    const keys = new Set([...nodes, ...links].map((chosen) => JSON.stringify(Object.values(chosen))));
    const chosen = cy.elements('node, edge.link').filter((element) => {
      const index = indexOfId(element.id());
      return keys.has(
        JSON.stringify(Object.values(element.isNode() ? refOf(graph, index) : linkRefOf(graph, index))),
      );
    });
    writing = true;
    cy.$(':selected').difference(chosen).unselect();
    chosen.select();
    writing = false;
  };
  // One gesture selects and unselects many elements, one event each.
  const read = (): void => {
    if (writing || reading) return;
    reading = true;
    queueMicrotask(() => {
      reading = false;
      const graph = view.graph as Graph;
      const nodes = cy.$('node:selected');
      // A link goes with its node, so one that a box caught beside its node is not counted again.
      const links = cy.$('edge.link:selected').difference(nodes.connectedEdges());
      select(
        nodes.map((node) => refOf(graph, indexOfId(node.id()))),
        links.map((link) => linkRefOf(graph, indexOfId(link.id()))),
      );
    });
  };
  const onDoubleTap = ({ target, position }: EventObject): void => {
    if (target !== cy) {
      if (target.isNode()) select([refOf(view.graph as Graph, indexOfId(target.id()))]);
      return void setTimeout(startRenaming);
    }
    const nearest = cy.nodes().min((node) => Math.abs((node as NodeSingular).position('y') - position.y)).ele;
    addUnnamed(nearest?.hasClass('factor') ? 'factor' : 'variable', {
      x: Math.round(position.x),
      y: Math.round(position.y),
    });
  };

  // Leaving a name applies it, which replaces the graph's elements. Were that left to the press itself,
  // the press would be on a node that is gone.
  const finishTyping = (): void => {
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
  };
  const container = cy.container() as HTMLElement;

  container.addEventListener('pointerdown', finishTyping);
  cy.autounselectify(false).boxSelectionEnabled(true);
  const subscriptions = [
    () => container.removeEventListener('pointerdown', finishTyping),
    useSelection.subscribe(write),
    view.on('shown', write),
    view.on('select unselect', read),
    view.on('tap', ({ target }) => target !== cy && onOpen()),
    view.on('dbltap', onDoubleTap),
    view.on('boxstart', () => cy.$(':selected').unselect()),
  ];
  write();
  return () => subscriptions.forEach((unsubscribe) => unsubscribe());
}

/** A node that is dropped on one of the other side is linked to it, and springs back. */
export function linkByDragging(view: GraphView, onOpen: () => void): () => void {
  const layer = new Layer(view.cy);
  let origin: Point = { x: 0, y: 0 };

  const targetOf = (dragged: NodeSingular): NodeSingular | undefined => {
    if (dragged.selected() && view.cy.$('node:selected').length > 1) return undefined;
    const reach = Math.max(0.9 * NODE_SIZE, 18 / view.cy.zoom());
    const { value, ele } = view.cy
      .nodes(dragged.hasClass('variable') ? '.factor' : '.variable')
      .min((node) => distance((node as NodeSingular).position(), dragged.position()));
    return value < reach ? (ele as NodeSingular) : undefined;
  };
  const onDrag = ({ target: dragged }: EventObject): void => {
    const target = targetOf(dragged);
    view.mark('drop-target', target ? [target.id()] : []);
    const context = layer.begin();
    const end = (target ?? dragged).position();
    Object.assign(context, {
      strokeStyle: view.palette.agents,
      lineWidth: target ? 3 : 1.5,
      globalAlpha: target ? 1 : 0.35,
    });
    context.setLineDash([6, 4]);
    const angle = Math.atan2(end.y - origin.y, end.x - origin.x);
    context.beginPath();
    context.arc(origin.x, origin.y, NODE_SIZE / 2, angle, angle + 2 * Math.PI);
    if (distance(origin, end) > NODE_SIZE)
      context.lineTo(end.x - (Math.cos(angle) * NODE_SIZE) / 2, end.y - (Math.sin(angle) * NODE_SIZE) / 2);
    context.stroke();
  };
  view.takeDrop = (dragged): boolean => {
    layer.clear();
    view.mark('drop-target', []);
    const target = targetOf(dragged);
    if (!target) return false;
    dragged.position(origin);
    const [variable, factor] = (dragged.hasClass('variable') ? [dragged, target] : [target, dragged]).map(
      (node) => refOf(view.graph as Graph, indexOfId(node.id())),
    );
    // Cytoscape is still handling the drop, and linking replaces its elements.
    setTimeout(() => {
      if (!setLinked({ variable: variable.id, factor: factor.id }, true)) return;
      select([factor]);
      onOpen();
    });
    return true;
  };
  const subscriptions = [
    view.on('grabon', ({ target }) => (origin = { ...target.position() })),
    view.on('drag', onDrag),
  ];
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    layer.remove();
  };
}
