import { InputError, quote } from '../solver/input-error';
import type { NodeRef, Problem } from '../solver/problem';
import { STEP_SIZES, type StepSize } from '../solver/replay/cursor';
import type { Place } from '../solver/replay/place';
import { DEFAULT_SETTINGS, type Settings } from '../solver/settings';
import type { PhaseName, StageKind } from '../solver/events';
import { checkWritable } from './check-writable';
import { expecting, fields, keyOf, oneOf, optional, wholeNumber } from './field-readers';
import { parseJson } from './json/parse-json';
import { packLink, unpackLink } from './link-packing';
import { valueAt } from './place';
import { readProblem } from './read-problem';
import { readSettings } from './read-settings';

/** What a link holds. */
export interface Shared {
  problem: Problem;
  settings: Settings;
  view?: 'edit' | 'run';
  stepSize?: StepSize;
  place?: Place;
}

const count = wholeNumber({ min: 0, max: 2 ** 32 - 1 });
const node = fields<NodeRef>({
  side: oneOf(['variable', 'factor']),
  id: expecting('text', (value) => typeof value === 'string'),
});
const place = fields<Place>({
  iteration: count,
  phase: keyOf<PhaseName>({
    start: true,
    master: true,
    subproblem: true,
    update: true,
    frontier: true,
    solved: true,
  }),
  stage: optional(
    keyOf<StageKind>({
      messages: true,
      sets: true,
      decide: true,
      pick: true,
      trace: true,
      announce: true,
      collect: true,
      spread: true,
      settle: true,
    }),
  ),
  round: optional(count),
  sender: optional(node),
  receiver: optional(node),
});
const readSession = fields<Omit<Shared, 'problem'>>({
  settings: readSettings,
  view: optional(oneOf(['edit', 'run'])),
  stepSize: optional(oneOf(STEP_SIZES)),
  place: optional(place),
});

/**
 * A URL's fragment, without the `#`. It packs two lines of JSON: the session, then the problem file. Every
 * setting is written, so that a change of defaults cannot change what a link shows.
 */
export function writeLink({ problem, settings, view, stepSize, place }: Shared): string {
  checkWritable(problem);
  const session = { settings: readSettings(settings), view, stepSize, place };
  return packLink(`${JSON.stringify(session)}\n${JSON.stringify(problem)}`);
}

export async function readLink(fragment: string): Promise<Shared & { warnings: string[] }> {
  const text = unpackLink(fragment);
  const lineEnd = text.indexOf('\n');
  if (lineEnd < 0) throw new InputError('The link holds no problem.');
  // The problem comes first, because it may say that the link is from a newer version.
  const { problem, warnings } = await readProblem(text.slice(lineEnd + 1), 'link.json');
  const stored = parseJson(text.slice(0, lineEnd));
  const session = readSession(stored, 'The link');
  const unknown = Object.keys(valueAt(stored, ['settings']) ?? {})
    .filter((setting) => !Object.hasOwn(DEFAULT_SETTINGS, setting))
    .map((setting) => `The link's setting ${quote(setting)} is unknown to this release, and has no effect.`);
  return { problem, ...session, warnings: [...warnings, ...unknown.slice(0, 20)] };
}
