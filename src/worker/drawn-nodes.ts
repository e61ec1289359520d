/** A larger graph would take too long to lay out, so it gets no positions and is shown by neighbourhood. */
export const MOST_NODES_DRAWN = 5000;
