import type { Problem } from '../solver/problem';
import { writeCsv } from './csv/write-csv';
import { writeJson } from './json/write-json';

export interface Writing {
  text: string;
  /** A sentence for each thing that the problem has and the format cannot hold. */
  lost: string[];
}

/** Each throws an InputError for a problem that its format cannot hold at all. */
export const WRITERS = {
  json: (problem) => ({ text: writeJson(problem), lost: [] }),
  csv: writeCsv,
} satisfies Record<string, (problem: Problem) => Writing>;
