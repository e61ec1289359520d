import { create } from 'zustand';
import { LIMITS } from '../formats/limits';
import type { Example } from '../lessons/examples';
import type { BeliefLimits, Problem } from '../solver/problem';
import type { Settings } from '../solver/settings';
import { filesWorker } from '../worker/clients';
import { changeSettings, openProblem, PAGE_SETTINGS } from './document';
import { dismiss, notify, notifyFailure, notifyWorkerDeath } from './notices';

/** The name of what is being read, if anything. */
export const useOpening = create<{ name: string | null }>(() => ({ name: null }));

const files = filesWorker(() => notifyWorkerDeath('reads files'));
let latest = 0;

interface Opened {
  problem: Problem;
  settings?: Partial<Settings>;
  warnings?: string[];
}

/** The open problem stays unless the new one reads whole, and only the last thing asked for is opened. */
async function open(name: string, read: () => Promise<Opened>): Promise<void> {
  const ticket = ++latest;
  useOpening.setState({ name });
  try {
    const { problem, settings, warnings = [] } = await read();
    if (ticket !== latest) return;
    dismiss();
    openProblem(problem, settings);
    if (warnings.length > 0) notify('note', `Opened ${name}`, ...warnings);
  } catch (error) {
    if (ticket === latest) notifyFailure(`Could not open ${name}`, error);
  } finally {
    if (ticket === latest) useOpening.setState({ name: null });
  }
}

export function openExample({ title, load, settings }: Example): Promise<void> {
  return open(title, async () => ({ problem: await load(), settings: { ...PAGE_SETTINGS, ...settings } }));
}

export function openFile(file: File): Promise<void> {
  return open(file.name, async () => {
    // One byte past the limit is enough for the reader to refuse it.
    const head = new File([file.slice(0, LIMITS.fileBytes + 1)], file.name);
    const { problem, warnings } = await files.call((reader) => reader.openProblem(head));
    return { problem: { ...problem, title: problem.title ?? file.name.replace(/\.[^.]*$/, '') }, warnings };
  });
}

export async function openWitnessFile(file: File): Promise<void> {
  try {
    changeSettings({ start: 'given', witnesses: await files.call((reader) => reader.openWitnesses(file)) });
  } catch (error) {
    notifyFailure(`Could not open ${file.name}`, error);
  }
}

export function whyNoBeliefFits(states: string[], belief: BeliefLimits): Promise<string | null> {
  return files.call((reader) => reader.whyNoBeliefFits(states, belief));
}
