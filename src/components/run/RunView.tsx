import { lazy, useEffect, type ComponentType, type JSX } from 'react';
import { back, forward, goToEnd, goToStart, togglePlay } from '../../store/playback';
import { showPanel, useView, type PanelName } from '../../store/view';
import { Late } from '../common/Late';
import { Panel } from '../common/Panel';
import { PanelTabs } from '../common/PanelTabs';
import { useNarrow } from '../common/use-media';
import { listenForShortcuts, type Shortcut } from '../shell/shortcuts';
import { RunStage } from '../stage/RunStage';
import { Transport } from '../transport/Transport';
import { Sentence } from './Sentence';
import './run.css';

const PANELS: Record<PanelName, { label: string; tab: string; Content: ComponentType }> = {
  algorithm: { label: 'Algorithm', tab: 'Steps', Content: lazy(() => import('../algorithm/Algorithm')) },
  inspector: { label: 'Inspector', tab: 'Inspect', Content: lazy(() => import('../inspector/Inspector')) },
  charts: { label: 'Charts', tab: 'Charts', Content: lazy(() => import('../charts/Charts')) },
  witnesses: {
    label: 'Witness set',
    tab: 'Witnesses',
    Content: lazy(() => import('../witnesses/Witnesses')),
  },
  result: { label: 'Result', tab: 'Result', Content: lazy(() => import('../result/ResultPanel')) },
};

/** Clickers send PageUp and PageDown. */
const SHORTCUTS: Shortcut[] = [
  { keys: [' '], perform: togglePlay },
  { keys: ['ArrowRight', 'PageDown'], perform: forward },
  { keys: ['ArrowLeft', 'PageUp'], perform: back },
  { keys: ['Home'], perform: goToStart },
  { keys: ['End'], perform: goToEnd },
];

const NAMES = Object.keys(PANELS) as PanelName[];

function panel(name: PanelName): JSX.Element {
  const { label, Content } = PANELS[name];
  return (
    <Panel name={name} label={label}>
      <Late>
        <Content />
      </Late>
    </Panel>
  );
}

export function RunView(): JSX.Element {
  const narrow = useNarrow();
  const shown = useView((view) => view.panel);
  useEffect(() => listenForShortcuts(SHORTCUTS), []);
  return (
    <main className="run">
      <Panel name="theatre" label="Factor graph">
        <RunStage />
        <Sentence />
      </Panel>
      <Transport />
      {narrow ? (
        <PanelTabs
          panels={NAMES.map((name) => ({ name, tab: PANELS[name].tab, panel: panel(name) }))}
          shown={shown}
          onShow={showPanel}
        />
      ) : (
        <>
          <div className="run-side">
            {panel('algorithm')}
            {panel('inspector')}
          </div>
          {panel('charts')}
          {panel('witnesses')}
          {panel('result')}
        </>
      )}
    </main>
  );
}
