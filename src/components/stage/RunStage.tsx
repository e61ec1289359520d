import type { EventObject } from 'cytoscape';
import { useCallback, useState, type JSX } from 'react';
import { rArc } from '../../solver/graph';
import { nouns } from '../../solver/naming';
import { inspect } from '../../store/inspection';
import { useRun } from '../../store/run';
import { showPanel, useView } from '../../store/view';
import { indexOfId, type GraphView } from './graph-view';
import { playRun } from './run-scene';
import { Stage } from './Stage';

function onTap({ target, cy }: EventObject): void {
  if (target === cy) return inspect(null);
  const index = indexOfId(target.id());
  inspect(target.isNode() ? { kind: 'node', node: index } : { kind: 'message', arc: rArc(index) });
  // Whoever chose the panels chose them for a reason.
  if (useView.getState().frame === 'page') showPanel('inspector');
}

export function RunStage(): JSX.Element {
  const [place, setPlace] = useState('');
  const noun = nouns({ kind: useRun(({ graph }) => graph.kind) });
  const cycles = useRun(({ components, settings }) =>
    settings.method.startsWith('icg') && components.some(({ cyclic }) => cyclic) ? settings.cycles : null,
  );
  const attach = useCallback((view: GraphView) => {
    const detachers = [playRun(view, setPlace), view.on('tap', onTap)];
    return () => detachers.forEach((detach) => detach());
  }, []);
  return (
    <Stage attach={attach} heading={place && <span className="chip">{place}</span>}>
      <ul className="legend" aria-label="Legend">
        <li className="key-variable">{noun.variable}</li>
        <li className="key-factor">{noun.factor}</li>
        <li className="key-plan">plan</li>
        <li className="key-rival">rival</li>
        <li className="key-state">nature’s state</li>
        <li className="key-stored">{cycles && cycles !== 'flooding' ? 'stores' : 'stores a witness'}</li>
        <li className="key-terminated">terminated</li>
        {cycles === 'bounded' && <li className="key-pruned">pruned by Bounded Max-Sum</li>}
        {cycles === 'advp' && <li className="key-direction">direction of ADVP</li>}
      </ul>
    </Stage>
  );
}
