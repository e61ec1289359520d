import type { JSX, ReactNode } from 'react';
import './panel.css';

export function Panel({
  name,
  label,
  children,
}: {
  name: string;
  label: string;
  children: ReactNode;
}): JSX.Element {
  return (
    <section className={`panel ${name}`} aria-label={label}>
      {children}
    </section>
  );
}

export function PanelHead({ title, children }: { title: string; children?: ReactNode }): JSX.Element {
  return (
    <div className="panel-head">
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** Focusable, so that it scrolls by keyboard. */
export function PanelBody({ children }: { children: ReactNode }): JSX.Element {
  return (
    <div className="panel-body" tabIndex={0}>
      {children}
    </div>
  );
}
