import { InputError } from '../solver/input-error';

/** The largest problem that is read, made or edited. Each is checked before anything is allocated for it. */
export const LIMITS = {
  fileBytes: 64 * 2 ** 20,
  agents: 50_000,
  tasks: 100_000,
  statesPerTask: 1_000,
  agentsPerTask: 12,
  /** Rows × states, over all tables. A task has a row for every possible team, listed or not. */
  tableEntries: 10_000_000,
  nesting: 64,
} as const;

/** Sums of larger numbers could overflow. */
export const LARGEST_NUMBER = 1e290;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`The file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`);
}
