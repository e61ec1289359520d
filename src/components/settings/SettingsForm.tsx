import { useId, type JSX, type ReactNode } from 'react';
import { SETTING_RANGES, type Settings } from '../../solver/settings';
import { areChanged, changeSettings, PAGE_SETTINGS, useDocument } from '../../store/document';
import { openWitnessFile } from '../../store/opening';
import { witnessesOfRun } from '../../store/run';
import { useView } from '../../store/view';
import { counted } from '../../wording/numbers';
import { FileButton } from '../common/FileButton';
import { NumberField } from '../common/NumberField';

export default function SettingsForm(): JSX.Element {
  const settings = useDocument((open) => open.settings);
  const showOptimum = useView((view) => view.showOptimum);
  return (
    <div className="form">
      <Choice
        name="schedule"
        label="Schedule"
        hint="A graph with a cycle always uses the flooding schedule."
        options={{ sweep: 'Sweep: once each way', flooding: 'Flooding: every round' }}
      />
      <Choice
        name="alpha"
        label="Normalise (α)"
        hint="Shifts each q message to sum to zero."
        options={{ auto: 'Only on cycles', on: 'Always', off: 'Never' }}
      />
      <Whole name="roundLimit" label="Round limit" hint="Where flooding stops on a cycle." />
      <Choice
        name="start"
        label="Starting witnesses"
        options={{ empty: 'None', random: 'Random', given: 'Given' }}
      />
      {settings.start === 'random' && (
        <>
          <Whole name="startCount" label="How many" />
          <Whole name="seed" label="Seed" />
        </>
      )}
      {settings.start === 'given' && (
        <div className="form-actions">
          <span className="muted">{counted(settings.witnesses.length, 'witness', 'witnesses')}</span>
          <button
            type="button"
            className="button outlined"
            onClick={() => changeSettings({ witnesses: witnessesOfRun() })}
          >
            Use this run’s
          </button>
          <FileButton
            label="Open a witness file"
            className="outlined"
            onFile={(file) => void openWitnessFile(file)}
          >
            From a file
          </FileButton>
        </div>
      )}
      <Row label="Time limit" hint="Seconds before the run stops with what it has.">
        {(id) => (
          <NumberField
            id={id}
            value={settings.timeLimit ?? 60}
            min={0.1}
            max={3600}
            whole={false}
            onCommit={(timeLimit) => changeSettings({ timeLimit })}
          />
        )}
      </Row>
      <label className="form-check">
        <input
          type="checkbox"
          checked={settings.masterOnly}
          onChange={({ target }) => changeSettings({ masterOnly: target.checked })}
        />
        Run the master alone, reading each state as a witness’s regrets
      </label>
      <label className="form-check">
        <input
          type="checkbox"
          checked={!showOptimum}
          onChange={({ target }) => useView.setState({ showOptimum: !target.checked })}
        />
        Hide the optimum until the end
      </label>
      <button
        type="button"
        className="button outlined"
        disabled={!areChanged(settings)}
        onClick={() => changeSettings(PAGE_SETTINGS)}
      >
        Reset to the defaults
      </button>
    </div>
  );
}

interface Labelled {
  label: string;
  hint?: string;
}

function Row({ label, hint, children }: Labelled & { children(id: string): ReactNode }): JSX.Element {
  const id = useId();
  return (
    <div className="form-row">
      <label htmlFor={id}>{label}</label>
      {children(id)}
      {hint && <p className="muted small">{hint}</p>}
    </div>
  );
}

function Choice<Name extends 'schedule' | 'alpha' | 'start'>({
  name,
  options,
  ...labelled
}: Labelled & { name: Name; options: Record<Settings[Name], string> }): JSX.Element {
  const value = useDocument(({ settings }) => settings[name]);
  return (
    <Row {...labelled}>
      {(id) => (
        <select
          id={id}
          className="field"
          value={value}
          onChange={({ target }) => changeSettings({ [name]: target.value })}
        >
          {Object.entries<string>(options).map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Row>
  );
}

function Whole({ name, ...labelled }: Labelled & { name: keyof typeof SETTING_RANGES }): JSX.Element {
  const value = useDocument(({ settings }) => settings[name]);
  return (
    <Row {...labelled}>
      {(id) => (
        <NumberField
          id={id}
          value={value}
          {...SETTING_RANGES[name]}
          onCommit={(typed) => changeSettings({ [name]: typed })}
        />
      )}
    </Row>
  );
}
