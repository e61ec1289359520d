import type { JSX, ReactNode } from 'react';

interface Props {
  failure: string;
  onCancel(): void;
  /** The button that does the form's work. */
  children: ReactNode;
}

export function FormEnd({ failure, onCancel, children }: Props): JSX.Element {
  return (
    <>
      {failure && (
        <p className="form-failure" role="alert">
          {failure}
        </p>
      )}
      <div className="form-actions">
        <button type="button" className="button outlined" onClick={onCancel}>
          Cancel
        </button>
        {children}
      </div>
    </>
  );
}
