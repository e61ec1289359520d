import { useRef, useState, type ComponentProps, type JSX, type MouseEvent } from 'react';
import { abandon } from '../../store/document';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  text: string;
  /** Called at each keystroke, with the same `gesture` until the field is left. False if the text is not valid. */
  onType(text: string, gesture: object): boolean;
  /** The field was left with text that is not valid, and is as it was before. */
  onRejected?(text: string): void;
}

/** Chromium drops a selection after a click on it, and typing would then add digits to the old number. */
function keepSelection(event: MouseEvent<HTMLInputElement>): void {
  const { currentTarget: field, detail } = event;
  const whole = field.selectionStart === 0 && field.selectionEnd === field.value.length;
  if (detail === 1 && whole && field === document.activeElement) event.preventDefault();
}

/** A number that takes effect as it is typed, and is one step to undo. Escape takes it back. */
export function LiveNumber({ text, onType, onRejected, onKeyDown, onFocus, ...rest }: Props): JSX.Element {
  const [draft, setDraft] = useState<{ text: string; valid: boolean } | null>(null);
  const gesture = useRef({});
  const finish = (keep: boolean): void => {
    if (draft && !(keep && draft.valid)) abandon(gesture.current);
    if (draft && keep && !draft.valid) onRejected?.(draft.text);
    gesture.current = {};
    setDraft(null);
  };
  return (
    <input
      value={draft?.text ?? text}
      aria-invalid={draft?.valid === false && !/^[-−+.,]?$/.test(draft.text)}
      data-live
      autoComplete="off"
      spellCheck={false}
      onFocus={(event) => {
        event.target.select();
        onFocus?.(event);
      }}
      onChange={({ target }) =>
        setDraft({ text: target.value, valid: onType(target.value, gesture.current) })
      }
      onMouseDown={keepSelection}
      onClick={({ currentTarget, detail }) => {
        // As in a spreadsheet: a click takes the whole cell, and a double click edits inside it.
        if (detail === 1 && !draft) currentTarget.select();
        else if (detail === 2)
          currentTarget.setSelectionRange(currentTarget.value.length, currentTarget.value.length);
      }}
      onBlur={() => finish(true)}
      onKeyDown={(event) => {
        const undoing = (event.ctrlKey || event.metaKey) && /^[zy]$/i.test(event.key);
        if (undoing) setDraft(null);
        if (event.key === 'Enter' || event.key === 'Escape') finish(event.key === 'Enter');
        onKeyDown?.(event);
      }}
      {...rest}
    />
  );
}
