import { ImageDown, Maximize, Minus, Plus } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type JSX, type ReactNode } from 'react';
import { nodeCount } from '../../solver/graph';
import { nodesOf, type Point } from '../../solver/problem';
import { moveNodes, useDocument } from '../../store/document';
import { useRun } from '../../store/run';
import { useView } from '../../store/view';
import { formatCount } from '../../wording/numbers';
import { drawnNodes } from '../../worker/drawn-nodes';
import { DownloadMenu, PICTURE_FORMATS } from '../common/DownloadMenu';
import { IconButton } from '../common/IconButton';
import { GraphView } from './graph-view';
import './stage.css';

interface Props {
  /** Adds a view's own drawing and gestures, and returns the function that takes them away. */
  attach(view: GraphView): () => void;
  heading?: ReactNode;
  tools?: ReactNode;
  /** Laid over the graph. */
  overlay?: ReactNode;
  children: ReactNode;
}

const ZOOM_STEP = 1.4;

/** The open problem as a factor graph, to pan, zoom, fit and drag. */
export function Stage({ attach, heading, tools, overlay, children }: Props): JSX.Element {
  const container = useRef<HTMLDivElement>(null);
  const [view, setView] = useState<GraphView | null>(null);
  const problem = useDocument((open) => open.problem);
  const key = useDocument((open) => open.key);
  const onPage = useView(({ frame }) => frame === 'page');
  const graph = useRun((run) => run.graph);
  const components = useRun((run) => run.components);
  const positions = useMemo(() => {
    const nodes = nodesOf(problem);
    return new Map(
      drawnNodes(components).map((node): [number, Point] => [node, nodes[node]?.position ?? { x: 0, y: 0 }]),
    );
  }, [problem, components]);

  useEffect(() => {
    const created = new GraphView(container.current as HTMLElement);
    const restyle = (): void => created.restyle();
    const stopWatchingTheme = useView.subscribe(({ theme }, before) => theme !== before.theme && restyle());
    document.fonts.addEventListener('loadingdone', restyle);
    created.onDragged(moveNodes);
    setView(created);
    return () => {
      stopWatchingTheme();
      document.fonts.removeEventListener('loadingdone', restyle);
      created.destroy();
    };
  }, []);
  useEffect(() => view?.show(graph, positions), [view, graph, positions]);
  useEffect(() => view?.fit(), [view, key]);
  useEffect(() => {
    if (!view) return undefined;
    view.cy.one('render', () => useView.setState({ graphShown: true }));
    return attach(view);
  }, [view, attach]);

  const hidden = nodeCount(graph) - positions.size;
  return (
    <div className="stage">
      <div className="stage-head">
        <h2 className="clipped">{problem.title || 'Untitled problem'}</h2>
        <p className="muted clipped" title={problem.description}>
          {hidden > 0
            ? `Drawn: the first ${formatCount(positions.size)} of ${formatCount(nodeCount(graph))} nodes.`
            : problem.description}
        </p>
        {heading}
      </div>
      {tools}
      <div className="stage-area">
        <div
          ref={container}
          className="stage-graph"
          role="img"
          aria-label={`Factor graph of ${problem.title ?? 'the problem'}`}
        />
        {overlay}
      </div>
      <div className="stage-foot">
        {children}
        <IconButton
          icon={Minus}
          label="Zoom out"
          className="wide-only"
          onClick={() => view?.zoomBy(1 / ZOOM_STEP)}
        />
        <IconButton
          icon={Plus}
          label="Zoom in"
          className="wide-only"
          onClick={() => view?.zoomBy(ZOOM_STEP)}
        />
        <IconButton icon={Maximize} label="Fit the graph" onClick={() => view?.fit()} />
        {onPage && view && (
          <DownloadMenu
            icon={ImageDown}
            label="Download the graph"
            className="export-graph"
            formats={PICTURE_FORMATS}
            onPick={async (format) =>
              (await import('./export-graph')).exportGraph(view, format, problem.title)
            }
          />
        )}
      </div>
    </div>
  );
}
