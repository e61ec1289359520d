import { counted } from '../wording/numbers';

const MOST_WARNINGS = 20;

export type Warn = (warning: string) => void;

/** Keeps the first warnings of a file, and counts the rest. */
export function warningList(): { warn: Warn; all(): string[] } {
  const listed: string[] = [];
  let unlisted = 0;
  return {
    warn: (warning) => void (listed.length < MOST_WARNINGS ? listed.push(warning) : unlisted++),
    all: () => (unlisted > 0 ? [...listed, `And ${counted(unlisted, 'more warning')}.`] : listed),
  };
}
