import { InputError } from '../../solver/input-error';
import type { Problem } from '../../solver/problem';
import { checkListLength } from '../check-limits';
import type { Reading } from '../formats';
import { describeFound, isRecord } from '../place';
import { parseJson } from './parse-json';
import { FORMAT_VERSION, problemSchema } from './schema';
import { refuseShape } from './shape-error';
import { unknownFieldWarnings } from './unknown-fields';

export function readJsonProblem(text: string): Reading {
  const file = parseJson(text, (path, length) => checkListLength(undefined, path, length));
  checkHeader(file);
  const issue = problemSchema.safeParse(file).error?.issues[0];
  if (issue) refuseShape(file, issue);
  // The file itself is the problem, so unknown fields survive and no table is copied.
  const problem = file as Problem;
  return { problem, warnings: unknownFieldWarnings(problem) };
}

/** Comes first, because nothing else can be said about another format or a later version. */
function checkHeader(file: unknown): void {
  if (!isRecord(file) || file.format !== 'ur-dcop') {
    const found = !isRecord(file)
      ? `it holds ${describeFound(file)}`
      : `its "format" is ${file.format === undefined ? 'missing' : describeFound(file.format)}`;
    throw new InputError(
      `This is not a problem file: ${found}. Expected an object with "format": "ur-dcop".`,
    );
  }
  if (typeof file.version === 'number' && file.version > FORMAT_VERSION) {
    throw new InputError(
      `The file is from a newer version of Regret Lab: it has "version": ${file.version}, and this ` +
        `release reads version ${FORMAT_VERSION}. Update Regret Lab to open it.`,
    );
  }
}
