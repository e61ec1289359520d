import { useState, type JSX } from 'react';
import type { Checkpoint, PhaseName, StageKind } from '../../solver/events';
import { roundAt } from '../../solver/replay/cursor';
import { phaseUnderWay, usePlayback } from '../../store/playback';
import { useRun } from '../../store/run';
import { PanelBody, PanelHead } from '../common/Panel';
import './algorithm.css';

interface Line {
  phase: PhaseName;
  lead: string;
  text: string;
  lit?(checkpoint: Checkpoint): boolean;
  details: { text: string; stages?: StageKind[] }[];
}

const PROPAGATION: StageKind[] = ['announce', 'collect', 'spread'];

const LINES: Line[] = [
  {
    phase: 'start',
    lead: 'Start',
    text: 'with a set G of witnesses',
    details: [{ text: 'A witness is a rival plan x* with a belief b for each task' }],
  },
  {
    phase: 'master',
    lead: 'Agents',
    text: 'pick the plan with the least regret δ over G',
    details: [
      { text: 'Master: run Max-Sum with a column for each witness', stages: ['messages'] },
      { text: 'Each variable keeps the value whose z has the smallest maximum', stages: ['decide'] },
      { text: 'Propagate values until every node knows δ', stages: PROPAGATION },
    ],
  },
  {
    phase: 'subproblem',
    lead: 'Nature',
    text: 'finds the witness with the most regret δ′',
    details: [
      { text: 'Subproblem: run Max-Sum, with a belief program in each factor', stages: ['messages'] },
      { text: 'Each variable takes its value in the rival x*', stages: ['decide'] },
      { text: 'Propagate values until every node knows δ′', stages: PROPAGATION },
    ],
  },
  {
    phase: 'update',
    lead: 'If δ′ > δ,',
    text: 'store that witness in G and go to 2',
    lit: (checkpoint) => checkpoint.phase === 'update' && checkpoint.storing.length > 0,
    details: [{ text: 'A variable stores its part of x*, and a factor its belief', stages: ['settle'] }],
  },
  {
    phase: 'update',
    lead: 'Otherwise',
    text: 'terminate and return the plan',
    lit: (checkpoint) => checkpoint.phase === 'update' && checkpoint.terminating.length > 0,
    details: [{ text: 'Each node stops by itself', stages: ['settle'] }],
  },
];

export default function Algorithm(): JSX.Element {
  const [expanded, setExpanded] = useState(false);
  const run = useRun(({ checkpoints }) => checkpoints);
  const checkpoint: Checkpoint | undefined = usePlayback(
    (playback) => run[phaseUnderWay(playback) ?? playback.cursor.phase],
  );
  const stage = usePlayback(({ cursor }) => roundAt(run, cursor)?.kind);
  return (
    <>
      <PanelHead title="Algorithm 1: ICG-Max-Sum">
        <button
          type="button"
          className="text-button small"
          aria-expanded={expanded}
          onClick={() => setExpanded(!expanded)}
        >
          {expanded ? 'Less detail' : 'More detail'}
        </button>
      </PanelHead>
      <PanelBody>
        <ol className="lines">
          {LINES.map(({ phase, lead, text, lit, details }, index) => {
            const current = checkpoint && lit ? lit(checkpoint) : (checkpoint?.phase ?? 'start') === phase;
            return (
              <li key={lead} data-side={phase} aria-current={current ? 'step' : undefined}>
                <span className="muted">{index + 1}</span>
                <span>
                  <b>{lead}</b> {text}
                </span>
                {expanded && (
                  <ul className="small">
                    {details.map((detail) => (
                      <li
                        key={detail.text}
                        data-lit={current && stage !== undefined && detail.stages?.includes(stage)}
                      >
                        {detail.text}
                      </li>
                    ))}
                  </ul>
                )}
              </li>
            );
          })}
        </ol>
      </PanelBody>
    </>
  );
}
