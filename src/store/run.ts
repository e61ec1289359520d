import { create } from 'zustand';
import { findComponents, type Component } from '../solver/components';
import type { Checkpoint } from '../solver/events';
import { buildGraph, type Graph } from '../solver/graph';
import { nameWitness } from '../solver/naming';
import { nodesOf, type Problem } from '../solver/problem';
import { witnessesAfter } from '../solver/replay/history';
import type { Result, StopReason } from '../solver/result';
import type { NamedWitness, Settings } from '../solver/settings';
import type { Story } from '../wording/phase-sentences';
import { SolveClient } from '../worker/clients';
import { WorkerEnded } from '../worker/handle';
import { useDocument } from './document';
import { notifyFailure, notifyWorkerDeath } from './notices';

export interface RunState {
  /** Counts the runs. Anything computed for another id is out of date. */
  id: number;
  problem: Problem;
  settings: Settings;
  graph: Graph;
  components: Component[];
  checkpoints: readonly Checkpoint[];
  status: 'solving' | 'judging' | 'done' | 'cancelled' | 'failed';
  stopped: StopReason | null;
  result: Result | null;
}

function freshRun(id: number, before?: RunState): RunState {
  const { problem, settings } = useDocument.getState();
  const kept = before && sameMathematics(before.problem, problem);
  const graph = kept ? before.graph : buildGraph(problem);
  const components = kept ? before.components : findComponents(graph);
  return {
    id,
    problem,
    settings,
    graph,
    components,
    checkpoints: [],
    status: 'solving',
    stopped: null,
    result: null,
  };
}

/** True if the problems differ at most in their titles and positions. Relies on edits sharing structure. */
function sameMathematics(a: Problem, b: Problem): boolean {
  if (a.kind !== b.kind || hasCosts(a) !== hasCosts(b)) return false;
  const [ours, theirs] = [a, b].map((problem) => nodesOf(problem) as unknown as Record<string, unknown>[]);
  return (
    ours.length === theirs.length &&
    ours.every(
      (node, index) =>
        node === theirs[index] ||
        Object.keys({ ...node, ...theirs[index] }).every(
          (key) => key === 'position' || node[key] === theirs[index][key],
        ),
    )
  );
}

const hasCosts = (problem: Problem): boolean => problem.kind === 'general' && problem.objective === 'min';

export const useRun = create<RunState>(() => freshRun(0));

export const isBusy = ({ status }: RunState): boolean => status === 'solving' || status === 'judging';

export function storyOf({ graph, checkpoints, problem, settings }: RunState): Story {
  return { graph, run: checkpoints, costs: hasCosts(problem), masterOnly: settings.masterOnly };
}

/** The witness set with which the current run ended, to start another from. */
export function witnessesOfRun(): NamedWitness[] {
  const { graph, checkpoints } = useRun.getState();
  return witnessesAfter(checkpoints, checkpoints.length).map((witness) => nameWitness(graph, witness));
}

const solver = new SolveClient(() => {
  if (isBusy(useRun.getState())) useRun.setState({ status: 'failed' });
  notifyWorkerDeath('runs the solver');
});

/** Checkpoints reach the page in batches, so that a quick run does not redraw it for each. */
const BATCH_MS = 60;
let flush = (): void => {};

export function startRun(): void {
  const before = useRun.getState();
  const run = freshRun(before.id + 1, before);
  useRun.setState(run);

  const checkpoints: Checkpoint[] = [];
  let timer: number | undefined;
  const publish = (change: Partial<RunState> = {}): void => {
    clearTimeout(timer);
    timer = undefined;
    const current = useRun.getState();
    if (current.id !== run.id) return;
    useRun.setState(
      checkpoints.length > current.checkpoints.length ? { ...change, checkpoints: [...checkpoints] } : change,
    );
  };
  flush = publish;
  solver
    .run(run.problem, run.settings, (report) => {
      if (report.type === 'stopped') publish({ status: 'judging', stopped: report.reason });
      else if (report.type === 'verdict') publish({ status: 'done', result: report.result });
      else {
        checkpoints.push(report.checkpoint);
        timer ??= window.setTimeout(publish, BATCH_MS);
      }
    })
    .catch((error: unknown) => {
      if (error instanceof WorkerEnded || useRun.getState().id !== run.id) return;
      publish({ status: 'failed' });
      notifyFailure('The solver could not run', error);
    });
}

export function cancelRun(): void {
  if (!isBusy(useRun.getState())) return;
  solver.cancel();
  flush();
  useRun.setState({ status: 'cancelled' });
}

useDocument.subscribe(({ problem, settings, opened }, before) => {
  if (opened !== before.opened || settings !== before.settings || !sameMathematics(problem, before.problem))
    startRun();
});
