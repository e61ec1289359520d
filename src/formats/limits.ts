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

export const SIZE_LIMIT = `the limit of ${LIMITS.fileBytes / 2 ** 20} MB`;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError(`The file is larger than ${SIZE_LIMIT}.`);
}

export function checkSavedSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes)
    throw new InputError(`Once saved, the problem would be larger than ${SIZE_LIMIT}.`);
}

/** In UTF-8. */
export function byteLength(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? new TextEncoder().encode(text).length : text.length;
}

/** A UTF-16 unit takes at most three bytes, so shorter texts need not be measured. */
export const fitsInFile = (text: string): boolean =>
  3 * text.length <= LIMITS.fileBytes || byteLength(text) <= LIMITS.fileBytes;
