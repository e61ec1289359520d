import type { JSX, ReactNode } from 'react';

interface Props {
  label: string;
  className?: string;
  onFile(file: File): void;
  children: ReactNode;
}

export function FileButton({ label, className = '', onFile, children }: Props): JSX.Element {
  return (
    <label className={`button ${className}`}>
      {children}
      <input
        type="file"
        aria-label={label}
        title={label}
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          // Cleared, so that choosing the same file again after mending it is a change too.
          currentTarget.value = '';
          if (file) onFile(file);
        }}
      />
    </label>
  );
}
