import katex from 'katex';
import 'katex/dist/katex.min.css';

/** Steps go back and forth between a few equations, so one that has left the page is used again. */
const built = new Map<string, Element>();

/** Builds elements rather than a string of HTML, whose style attributes a strict CSP would refuse. */
export function typeset(tex: string, into: HTMLElement): void {
  const spare = built.get(tex);
  if (spare && !spare.isConnected) return into.replaceChildren(spare);
  katex.render(tex, into);
  built.set(tex, into.firstElementChild as Element);
}
