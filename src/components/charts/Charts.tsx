import { Tabs } from 'radix-ui';
import { useMemo, useState, type JSX } from 'react';
import { conclusionOf } from '../../solver/replay/cursor';
import { figuresAfter, latest } from '../../solver/replay/history';
import type { Result } from '../../solver/result';
import { goTo, useAtEnd, usePhasesDone } from '../../store/playback';
import { useRun } from '../../store/run';
import { useView } from '../../store/view';
import { Plot, type Series } from './Plot';
import './charts.css';

const REGRET: Series[] = [
  { key: 'delta', name: 'expected (δ)', colour: 'var(--agents)', shape: 'circle' },
  { key: 'deltaPrime', name: 'worst found (δ′)', colour: 'var(--nature)', shape: 'diamond', dashed: true },
];

const COST: Series[] = [
  { key: 'witnesses', name: 'witnesses (left)', colour: 'var(--nature)', shape: 'bar' },
  { key: 'messages', name: 'messages', colour: 'var(--text)', shape: 'circle', axis: 'right' },
  {
    key: 'numbers',
    name: 'numbers',
    colour: 'var(--muted)',
    shape: 'diamond',
    dashed: true,
    axis: 'right',
  },
];

const SETTLING: Series[] = [
  { key: 'change', name: 'largest change in a message', colour: 'var(--text)', shape: 'none' },
];

function optimumOf(result: Result | null): number | undefined {
  const best = result?.status === 'optimal' ? result : result?.better;
  return best && !best.bounded && best.maxRegret === result?.lowerBound ? result.lowerBound : undefined;
}

export default function Charts(): JSX.Element {
  const [chosen, setChosen] = useState('regret');
  const run = useRun(({ checkpoints }) => checkpoints);
  const optimum = useRun(({ result }) => optimumOf(result));
  const earlier = useRun((state) => state.earlier?.figures);
  const done = usePhasesDone();
  const atEnd = useAtEnd();
  const showOptimum = useView((view) => view.showOptimum) || atEnd;
  const sofar = useMemo(() => figuresAfter(run, done), [run, done]);
  const whole = useMemo(() => figuresAfter(run, run.length), [run]);
  const goToIteration = (iteration: number): void => {
    if (whole[iteration - 1]) goTo(conclusionOf(run, whole[iteration - 1].phase));
  };

  const flooded = latest(run, run.length, 'master')?.changes.length;
  const phase = run.slice(0, done).findLast((checkpoint) => 'changes' in checkpoint);
  const changes = (phase?.changes ?? []).flatMap((change, round) =>
    Number.isFinite(change) ? [{ round: round + 1, change }] : [],
  );
  const tab = chosen === 'settling' && !flooded ? 'regret' : chosen;
  return (
    <Tabs.Root className="chart-tabs" value={tab} onValueChange={setChosen}>
      <div className="panel-head">
        <Tabs.List className="tabs" aria-label="Chart">
          <Tabs.Trigger value="regret">Regret: δ and δ′</Tabs.Trigger>
          <Tabs.Trigger value="cost">Cost of the run</Tabs.Trigger>
          {Boolean(flooded) && <Tabs.Trigger value="settling">Settling</Tabs.Trigger>}
        </Tabs.List>
      </div>
      <Tabs.Content value="regret" tabIndex={-1}>
        <Plot
          x="iteration"
          points={sofar}
          extent={whole}
          series={REGRET}
          earlier={earlier}
          reference={showOptimum && optimum !== undefined ? { name: 'optimum', value: optimum } : undefined}
          empty="Each iteration adds the regret that the agents expect (δ) and the worst that nature finds (δ′)."
          onPick={goToIteration}
        />
      </Tabs.Content>
      <Tabs.Content value="cost" tabIndex={-1}>
        <Plot
          x="iteration"
          points={sofar}
          extent={whole}
          series={COST}
          empty="Each iteration adds the size of the witness set, and the messages and numbers sent so far."
          onPick={goToIteration}
        />
      </Tabs.Content>
      <Tabs.Content value="settling" tabIndex={-1}>
        <Plot
          x="round"
          points={changes}
          extent={changes}
          series={SETTLING}
          empty="After each phase: how much its messages changed in each round."
        />
      </Tabs.Content>
    </Tabs.Root>
  );
}
