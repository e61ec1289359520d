/** A thread or a Web Worker. After `end`, its next job starts it afresh. */
export interface PoolWorker<Job, Result> {
  run(job: Job): Promise<Result>;
  end(): void;
}

/** A job ran so far past its own limit that its worker was ended. */
export class Overstayed extends Error {
  override name = 'Overstayed';
}

export interface PoolOptions<Job, Result> {
  jobs: readonly Job[];
  workers: number;
  hire(): PoolWorker<Job, Result>;
  /** How long a job may take before it is `Overstayed`. */
  patienceSeconds: number;
  onResult(job: Job, result: Result): void;
  onFailure(job: Job, error: unknown): void;
  signal: AbortSignal;
}

/** Gives the jobs out in order. One that fails costs only its worker. Aborting ends those under way, unreported. */
export async function runPool<Job, Result>(options: PoolOptions<Job, Result>): Promise<void> {
  const { jobs, signal } = options;
  let next = 0;
  const work = async (): Promise<void> => {
    const worker = options.hire();
    while (next < jobs.length && !signal.aborted) {
      const job = jobs[next++];
      const [settled] = await Promise.allSettled([watched(() => worker.run(job), options)]);
      if (signal.aborted) break;
      if (settled.status === 'fulfilled') options.onResult(job, settled.value);
      else {
        worker.end();
        options.onFailure(job, settled.reason);
      }
    }
    worker.end();
  };
  await Promise.all(Array.from({ length: Math.min(options.workers, jobs.length) }, work));
}

function watched<Result>(
  run: () => Promise<Result>,
  { signal, patienceSeconds }: { signal: AbortSignal; patienceSeconds: number },
): Promise<Result> {
  let giveUp = (): void => {};
  const timer = setTimeout(() => giveUp(), Math.min(2 ** 31 - 1, 1000 * patienceSeconds));
  return new Promise<Result>((resolve, reject) => {
    giveUp = () => reject(new Overstayed('It ran far past its time limit.'));
    signal.addEventListener('abort', giveUp);
    run().then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', giveUp);
  });
}

const MOST_WORKERS = 8;

/** Leaves a core for the page, where there are more than two. */
export const workersFor = (cores: number): number =>
  Math.min(MOST_WORKERS, cores > 2 ? cores - 1 : cores || 1);
