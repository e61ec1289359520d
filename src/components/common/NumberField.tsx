import { useState, type ComponentProps, type JSX } from 'react';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'min' | 'max'> {
  value: number;
  min: number;
  max: number;
  whole?: boolean;
  onCommit(value: number): void;
}

/** Commits on Enter or on leaving. A number out of range is flagged, and never committed. */
export function NumberField({ value, min, max, whole = true, onCommit, ...rest }: Props): JSX.Element {
  const [draft, setDraft] = useState<string | null>(null);
  const typed = draft === null ? value : draft.trim() === '' ? NaN : Number(draft.replace(',', '.'));
  const valid = typed >= min && typed <= max && (!whole || Number.isInteger(typed));
  const commit = (): void => {
    if (valid && typed !== value) onCommit(typed);
    setDraft(null);
  };
  return (
    <>
      <input
        className="field"
        inputMode={whole ? 'numeric' : 'decimal'}
        value={draft ?? String(value)}
        aria-invalid={!valid}
        onChange={(event) => setDraft(event.target.value)}
        onBlur={commit}
        onKeyDown={(event) => event.key === 'Enter' && valid && commit()}
        {...rest}
      />
      {!valid && (
        <span className="field-error" role="alert">
          Enter a {whole && 'whole '}number from {min} to {max}.
        </span>
      )}
    </>
  );
}
