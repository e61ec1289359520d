import type { Component } from '../solver/components';

/** More than this would hold up the page while it is drawn, and could not be read anyway. */
export const MOST_NODES_DRAWN = 1500;

/** The nodes that are laid out and drawn: all of them, or those nearest to the first. */
export function drawnNodes(components: Component[]): number[] {
  return components.flatMap(({ nodes }) => nodes).slice(0, MOST_NODES_DRAWN);
}
