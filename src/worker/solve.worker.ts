import type { Checkpoint } from '../solver/events';
import { loadModel } from '../solver/load-model';
import type { Problem } from '../solver/problem';
import type { Result, StopReason } from '../solver/result';
import type { Settings } from '../solver/settings';
import { runMethod, runVerdict } from '../solver/solve';
import { serve } from './serve';

export type RunReport =
  | { type: 'checkpoint'; checkpoint: Checkpoint }
  | { type: 'stopped'; reason: StopReason }
  | { type: 'verdict'; result: Result };

const clock = (): number => performance.now();

const api = {
  /** Checkpoints go out as they are made, so cancelling keeps them and the verdict never delays them. */
  async run(problem: Problem, settings: Settings, port: MessagePort): Promise<void> {
    const report = (message: RunReport): void => port.postMessage(message);
    const model = await loadModel(problem, settings.method);
    const outcome = runMethod(model, settings, clock, (event) => {
      if (event.type === 'checkpoint') report(event);
    });
    report({ type: 'stopped', reason: outcome.stopped });
    report({ type: 'verdict', result: runVerdict(model, outcome, settings, clock) });
  },
};

export type SolveApi = typeof api;
serve(api);
