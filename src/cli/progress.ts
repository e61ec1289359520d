export interface ProgressLine {
  show(text: string): void;
  clear(): void;
}

const MILLISECONDS_BETWEEN_UPDATES = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line of standard error that rewrites itself. A pipe or a log file gets nothing. */
export function progressLine(): ProgressLine {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return { show() {}, clear() {} };
  let shownAt = -Infinity;
  return {
    show(text) {
      if (performance.now() - shownAt < MILLISECONDS_BETWEEN_UPDATES) return;
      shownAt = performance.now();
      stderr.write(ERASE_LINE + text.slice(0, (stderr.columns || 80) - 1));
    },
    clear: () => void stderr.write(ERASE_LINE),
  };
}

const BAR_WIDTH = 30;

export function progressBar(fraction: number): string {
  return `[${'#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '.')}]`;
}
