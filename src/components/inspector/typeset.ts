import katex from 'katex';
import 'katex/dist/katex.min.css';

/** Builds elements rather than a string of HTML, whose style attributes a strict CSP would refuse. */
export const typeset = (tex: string, into: HTMLElement): void => katex.render(tex, into);
