import { quote } from '../../solver/input-error';
import type { AllocationProblem } from '../../solver/problem';

const TOTAL = /^(?:(?:grand |sub)?totals?|sum|average|mean)$/i;
const ROW_NUMBER = /^(?:id|index|row|no\.|nr\.?)$/i;
const NOBODY = /^\(?(?:nobody|no one|none|null|n\/a|[-–—∅])\)?$/i;
const OTHER_JOINS = /[,;&/]| and /;

/** A sheet declares no names, so a slip makes a new agent, task or state. These are the likely ones. */
export function* likelySlips({ agents, tasks }: AllocationProblem): Generator<string> {
  const agentIds = new Set(agents.map(({ id }) => id));
  const taskIds = tasks.map(({ id }) => id);
  const states = new Set<string>();
  for (const task of tasks) for (const state of task.states) states.add(state);

  yield* lookalikes('agents', agentIds);
  yield* lookalikes('tasks', taskIds);
  for (const id of agentIds) {
    const parts = id.split(OTHER_JOINS, 20);
    if (parts.length > 1 && parts.some((part) => agentIds.has(part.trim())))
      yield `${quote(id)} is read as one agent. Join the members of a team with +.`;
    if (NOBODY.test(id)) yield `${quote(id)} is read as an agent. For the empty team, leave the cell blank.`;
  }
  for (const id of taskIds)
    if (TOTAL.test(id)) yield `${quote(id)} is read as a task. Remove the row if it sums up the others.`;
  for (const state of states) {
    if (TOTAL.test(state) || ROW_NUMBER.test(state))
      yield `${quote(state)} is read as a state. Remove it if it is not one.`;
  }
}

export function* lookalikes(noun: string, names: Iterable<string>): Generator<string> {
  const seen = new Map<string, string>();
  for (const name of names) {
    const plain = name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s\p{Cf}]|[.,:;]$/gu, '');
    const twin = seen.get(plain);
    if (twin === undefined) seen.set(plain, name);
    else yield `${quote(twin)} and ${quote(name)} are read as two ${noun}. Spell them alike if they are one.`;
  }
}
