/** Every shortcut, by where it works. The views bind them and the help lists them. Clickers send PageUp and PageDown. */
export const KEYS = {
  run: {
    play: { keys: [' '], does: 'Play or pause' },
    forward: { keys: ['ArrowRight', 'PageDown'], does: 'Step forward' },
    back: { keys: ['ArrowLeft', 'PageUp'], does: 'Step back' },
    start: { keys: ['Home'], does: 'Go to the start' },
    end: { keys: ['End'], does: 'Go to the end' },
  },
  edit: {
    remove: { keys: ['Delete', 'Backspace'], does: 'Delete' },
    rename: { keys: ['F2'], does: 'Rename' },
    duplicate: { keys: ['Mod+d'], does: 'Duplicate' },
    selectAll: { keys: ['Mod+a'], does: 'Select all' },
    deselect: { keys: ['Escape'], does: 'Select nothing' },
  },
  lessons: {
    next: { keys: ['ArrowRight', 'PageDown'], does: 'Next page' },
    previous: { keys: ['ArrowLeft', 'PageUp'], does: 'Previous page' },
    play: { keys: [' '], does: 'Play or pause' },
  },
  anywhere: {
    undo: { keys: ['Mod+z'], does: 'Undo' },
    redo: { keys: ['Mod+Shift+z', 'Mod+y'], does: 'Redo' },
    find: { keys: ['/'], does: 'Find a node' },
    leave: { keys: ['Escape'], does: 'Stop presenting' },
    help: { keys: ['?'], does: 'This help' },
  },
} satisfies Record<string, Record<string, { keys: string[]; does: string }>>;
