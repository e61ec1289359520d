import { Tabs } from 'radix-ui';
import { lazy, type ComponentType, type JSX } from 'react';
import { showPanel, useView, type PanelName } from '../../store/view';
import { Late } from '../common/Late';
import { Panel } from '../common/Panel';
import { useNarrow } from '../common/use-media';
import { RunStage } from '../stage/RunStage';
import { Transport } from '../transport/Transport';
import { Sentence } from './Sentence';
import './run.css';

const PANELS: Record<PanelName, { label: string; tab: string; Content: ComponentType }> = {
  algorithm: { label: 'Algorithm 1', tab: 'Steps', Content: lazy(() => import('../algorithm/Algorithm')) },
  inspector: { label: 'Inspector', tab: 'Inspect', Content: lazy(() => import('../inspector/Inspector')) },
  charts: { label: 'Charts', tab: 'Charts', Content: lazy(() => import('../charts/Charts')) },
  witnesses: {
    label: 'Witness set',
    tab: 'Witnesses',
    Content: lazy(() => import('../witnesses/Witnesses')),
  },
  result: { label: 'Result', tab: 'Result', Content: lazy(() => import('../result/ResultPanel')) },
};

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
  return (
    <main className="run">
      <Panel name="theatre" label="Factor graph">
        <RunStage />
        <Sentence />
      </Panel>
      <Transport />
      {narrow ? (
        <TabbedPanels />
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

function TabbedPanels(): JSX.Element {
  const shown = useView((view) => view.panel);
  return (
    <Tabs.Root className="run-tabs" value={shown} onValueChange={(name) => showPanel(name as PanelName)}>
      <Tabs.List className="tabs" aria-label="Panels">
        {NAMES.map((name) => (
          <Tabs.Trigger key={name} value={name}>
            {PANELS[name].tab}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {NAMES.map((name) => (
        <Tabs.Content key={name} value={name} tabIndex={-1}>
          {panel(name)}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
