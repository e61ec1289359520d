import { useLayoutEffect, useRef, useState, type JSX } from 'react';
import type { Equation } from '../../wording/equations';
import './formula.css';

let typeset: ((tex: string, into: HTMLElement) => void) | undefined;

/** KaTeX is fetched when the first equation is wanted. */
export async function loadTypesetter(): Promise<void> {
  ({ typeset } = await import('./typeset'));
}

/** An equation with its number. The line is held open until the typesetter has arrived. */
export function Formula({ equation: { tex, source } }: { equation: Equation }): JSX.Element {
  const place = useRef<HTMLSpanElement>(null);
  const [state, setState] = useState(typeset ? 'ready' : 'loading');
  useLayoutEffect(() => {
    if (state === 'ready' && place.current) typeset?.(tex, place.current);
    if (state !== 'loading') return;
    loadTypesetter().then(
      () => setState('ready'),
      () => setState('failed'),
    );
  }, [tex, state]);
  return (
    <p className="formula">
      <span ref={place} />
      <span className="muted small">
        {state === 'failed' && 'The equation could not be loaded: '}
        {source}
      </span>
    </p>
  );
}
