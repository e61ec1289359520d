import * as z from 'zod';
import { ACTIVITIES, type Note } from '../../solver/note';
import type { AllocationProblem, GeneralProblem } from '../../solver/problem';
import { LARGEST_NUMBER } from '../limits';

// zod would otherwise compile its parsers with `new Function`, which a content security policy forbids.
z.config({ jitless: true });

/**
 * `z.array(item)`, which is shown only the items up to the first bad one, or none if all are good. A million
 * numbers then cost a plain loop, and a million mistakes one issue. So parsing checks, and its output is
 * of no use. `firstBad` must agree with `item`.
 */
function listOf<Item extends z.ZodType>(
  item: Item,
  firstBad = (list: unknown[]): number => list.findIndex((value) => !item.safeParse(value).success),
): z.ZodType<z.output<Item>[]> {
  return z.preprocess(
    (list) => (Array.isArray(list) ? list.slice(0, firstBad(list) + 1) : list),
    z.array(item),
  );
}

const name = z.string().min(1);
const amount = z.number().min(-LARGEST_NUMBER).max(LARGEST_NUMBER);
const isAmount = (value: unknown): boolean => typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER;

// Each list has a findIndex of its own, so that the engine inlines the test and boxes no number.
const names = listOf(name, (list) => list.findIndex((value) => typeof value !== 'string' || value === ''));
const amounts = listOf(amount, (list) => list.findIndex((value) => !isAmount(value)));
const probabilities = listOf(z.number().min(0).max(1), (list) =>
  list.findIndex((value) => typeof value !== 'number' || value < 0 || value > 1),
);
const domain = listOf(z.union([z.string(), amount, z.boolean()]), (list) =>
  list.findIndex((value) => typeof value !== 'string' && typeof value !== 'boolean' && !isAmount(value)),
);
const utilities = listOf(
  listOf(amount.nullable(), (list) => list.findIndex((value) => value !== null && !isAmount(value))),
);

const position = z.object({ x: amount, y: amount });
const constraint = z.object({ weights: amounts, atMost: amount });
const belief = z.object({
  lower: probabilities.optional(),
  upper: probabilities.optional(),
  constraints: listOf(constraint).optional(),
});

const node = { id: name, position: position.optional() };
const uncertainNode = { ...node, states: names, belief: belief.optional() };
const agent = z.object({ ...node, canIdle: z.boolean().optional() });
const reward = z.object({ team: names, values: amounts });
const task = z.object({ ...uncertainNode, agents: names, rewards: listOf(reward) });
const variable = z.object({ ...node, domain });
// "rewards" is what tells a task from a factor, so a factor cannot keep it as an unknown field.
const factor = z.object({ ...uncertainNode, scope: names, utilities, rewards: z.never().optional() });

// A note's step and settings are checked by the readers that links use.
const note = z.object({
  text: z.string(),
  place: z.union([z.enum(['end', 'mistake']), z.record(z.string(), z.unknown())]).optional(),
  settings: z.record(z.string(), z.unknown()).optional(),
  panels: names.optional(),
  inspect: z.object({ side: z.enum(['variable', 'factor']), id: name }).optional(),
  activity: z.enum(ACTIVITIES).optional(),
});

export const FORMAT_VERSION = 1;

const header = {
  $schema: z.string().optional(),
  format: z.literal('ur-dcop'),
  version: z.literal(FORMAT_VERSION),
  title: z.string().optional(),
  description: z.string().optional(),
  lesson: listOf(note as z.ZodType<Note>).optional(),
};

const allocation = z.object({
  ...header,
  kind: z.literal('allocation'),
  agents: listOf(agent),
  tasks: listOf(task),
}) satisfies z.ZodType<AllocationProblem>;

const general = z.object({
  ...header,
  kind: z.literal('general'),
  objective: z.enum(['max', 'min']).optional(),
  costBound: amount.optional(),
  variables: listOf(variable),
  factors: listOf(factor),
}) satisfies z.ZodType<GeneralProblem>;

export const problemSchema = z.discriminatedUnion('kind', [allocation, general]);

/** The schema of each kind of file, and of the objects that a field of that name holds. */
export const OBJECT_SCHEMAS = {
  roots: { allocation, general },
  fields: new Map<string, z.ZodObject>([
    ['agents', agent],
    ['tasks', task],
    ['variables', variable],
    ['factors', factor],
    ['rewards', reward],
    ['lesson', note],
    ['position', position],
    ['belief', belief],
    ['constraints', constraint],
  ]),
};
