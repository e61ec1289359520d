import type { Problem } from '../solver/problem';
import { looksLikeSheet } from './csv/header';
import { readCsv } from './csv/read-csv';
import { readJsonProblem } from './json/read-json-problem';

export interface Reading {
  problem: Problem;
  /** What the reader did not understand and went on without. */
  warnings: string[];
}

export interface Format {
  label: string;
  /** In lower case, with the dot. */
  extensions: string[];
  /** Whether a text with no telling file name looks like this format. */
  recognises(text: string): boolean;
  /** Gives a problem of the right shape, or throws an InputError. `checkProblem` does the rest. */
  read(text: string): Reading | Promise<Reading>;
}

export const FORMATS = {
  json: {
    label: 'JSON',
    extensions: ['.json'],
    recognises: (text) => /^\s*(?:\{|\[\s*(?:[[\]{"]|$)|\/[/*]|```json)/.test(text),
    read: readJsonProblem,
  },
  // The loosest test of all, so it stays last.
  csv: {
    label: 'CSV',
    extensions: ['.csv', '.tsv', '.tab'],
    recognises: looksLikeSheet,
    read: readCsv,
  },
} satisfies Record<string, Format>;
