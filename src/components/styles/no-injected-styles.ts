/**
 * Stands in for `react-style-singleton` (see vite.config.ts). Radix's modal parts use it to inject a style
 * element that hides the page's scroll bar. This page has none, and a strict policy would refuse the element.
 */
export const styleSingleton = () => (): null => null;
