import type { Remote } from 'comlink';
import { workersFor, type PoolOptions } from '../experiments/pool';
import { WorkerEnded, WorkerHandle } from './handle';
import type { StudyApi } from './study.worker';

export function studyWorker(onDeath: () => void): WorkerHandle<StudyApi> {
  return new WorkerHandle(
    () => new Worker(new URL('./study.worker.ts', import.meta.url), { type: 'module' }),
    onDeath,
  );
}

/** Web Workers for a pool. One that dies fails its own job, which is where the user reads of it. */
export function studyPool<Job, Result>(
  perform: (worker: Remote<StudyApi>, job: Job) => Promise<Result>,
): Pick<PoolOptions<Job, Result>, 'workers' | 'hire'> {
  return {
    workers: workersFor(navigator.hardwareConcurrency),
    hire() {
      const handle = studyWorker(() => {});
      return {
        run: (job) =>
          handle
            .call((worker) => perform(worker, job))
            .catch((error: unknown) => {
              throw error instanceof WorkerEnded ? new Error('Its worker stopped unexpectedly.') : error;
            }),
        end: () => handle.end(),
      };
    },
  };
}
