import { useState, type JSX } from 'react';
import { addUncertainty } from '../../edits/fill';
import { cycleLinks } from '../../solver/components';
import { nouns } from '../../solver/naming';
import { factorsOf, type Problem } from '../../solver/problem';
import { seededRandom } from '../../solver/random';
import { useDocument } from '../../store/document';
import { edit, tryEdit } from '../../store/editing';
import { useRun } from '../../store/run';
import { listOf, withArticle } from '../../wording/names';
import { counted } from '../../wording/numbers';
import { NameField } from '../common/NameField';
import { NumberField } from '../common/NumberField';
import { PanelBody, PanelHead } from '../common/Panel';

export function ProblemDetails({ problem }: { problem: Problem }): JSX.Element {
  const noun = nouns(problem);
  const certain = factorsOf(problem).filter(({ states }) => states.length === 1).length;
  const text = (field: 'title' | 'description', label: string, placeholder: string): JSX.Element => (
    <label className="detail">
      <b>{label}</b>
      <NameField
        placeholder={placeholder}
        value={problem[field] ?? ''}
        onCommit={(typed) => tryEdit((open) => ({ ...open, [field]: typed || undefined }))}
      />
    </label>
  );
  return (
    <>
      <PanelHead title="The whole problem" />
      <PanelBody>
        <p className="muted">
          Select {withArticle(noun.factor)}, on the graph or in the list, to edit its states and{' '}
          {problem.kind === 'allocation' ? 'rewards' : 'table'}.
        </p>
        {text('title', 'Title', 'Untitled problem')}
        {text('description', 'Description', 'One line, shown above the graph')}
        {problem.kind === 'general' && (
          <label className="detail">
            <b>The numbers are</b>
            <select
              className="field"
              value={problem.objective ?? 'max'}
              onChange={({ target }) =>
                edit((open) => ({ ...open, objective: target.value as 'max' | 'min' }))
              }
            >
              <option value="max">Rewards: more is better</option>
              <option value="min">Costs: less is better</option>
            </select>
          </label>
        )}
        <Cycles />
        {certain > 0 && (
          <Uncertainty certain={counted(certain, `${noun.factor} has`, `${noun.factor}s have`)} />
        )}
      </PanelBody>
    </>
  );
}

function Cycles(): JSX.Element | null {
  const { links, variables, factors } = useRun((run) => run.graph);
  const closing = cycleLinks(useRun((run) => run.components));
  if (closing.length === 0) return null;
  const names = closing
    .slice(0, 4)
    .map((link) => `${variables[links[link].variable].id} – ${factors[links[link].factor].id}`);
  return (
    <div className="detail">
      <h3>{counted(closing.length, 'link closes', 'links close')} a cycle</h3>
      <p>
        {listOf(names, 4, closing.length)}. On a cycle a node hears its own messages come back, so Max-Sum may
        never settle and nature may miss the worst case. The verdict does not depend on those messages.
        Removing any one link of a cycle opens it.
      </p>
    </div>
  );
}

function Uncertainty({ certain }: { certain: string }): JSX.Element {
  const [states, setStates] = useState(3);
  const [percent, setPercent] = useState(50);
  const add = (): boolean =>
    edit((open) =>
      addUncertainty(
        open,
        { states, spread: percent / 100 },
        seededRandom(useDocument.getState().settings.seed),
      ),
    );
  return (
    <div className="detail">
      <h3>Uncertainty</h3>
      <p className="muted">
        {certain} only one state. Each can be given more, in which its numbers vary at random.
      </p>
      <label className="form-row">
        States <NumberField value={states} min={2} max={100} onCommit={setStates} />
      </label>
      <label className="form-row">
        Variation, in % of a typical number{' '}
        <NumberField value={percent} min={1} max={1000} onCommit={setPercent} />
      </label>
      <div className="button-row">
        <button type="button" className="button outlined" onClick={add}>
          Add uncertainty
        </button>
      </div>
    </div>
  );
}
