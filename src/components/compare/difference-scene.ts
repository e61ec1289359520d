import type { Assignment, Graph } from '../../solver/graph';
import { differingVariables } from '../../wording/names';
import { applyMarks, drawAnnotations, type Annotations } from '../stage/draw-marks';
import { nodeId, twinId, type GraphView } from '../stage/graph-view';
import { Layer } from '../stage/layer';

/** Draws one plan, and a second where it goes another way. Returns the function that takes them off. */
export function showDifferences(
  view: GraphView,
  graph: Graph,
  plan: Assignment | null,
  other: Assignment | null,
): () => void {
  const layer = new Layer(view.cy);
  const differing = plan && other ? differingVariables(plan, other) : [];
  const rival = plan && other && other.map((value, variable) => (value === plan[variable] ? -1 : value));
  let annotations: Annotations | undefined;
  const draw = (): void => annotations && drawAnnotations(view, layer, annotations);
  const mark = (): void => {
    if (view.graph !== graph) return;
    annotations = applyMarks(view, graph, {
      plan,
      rival,
      beliefs: null,
      clashes: [],
      stored: [],
      terminated: [],
    });
    for (const tags of annotations.tags.values())
      for (const tag of tags) if (tag.tone === 'rival') tag.tone = 'other';
    view.mark(
      'other',
      differing.flatMap((variable) => graph.variables[variable].links.map(twinId)),
    );
    view.mark('differs', differing.map(nodeId));
    draw();
  };
  const subscriptions = [view.on('shown', mark), view.on('render', draw)];
  mark();
  return () => {
    subscriptions.forEach((unsubscribe) => unsubscribe());
    layer.remove();
  };
}
