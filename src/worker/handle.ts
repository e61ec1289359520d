import { wrap, type Remote } from 'comlink';

/** The call was dropped because its worker was ended, on purpose or not. */
export class WorkerEnded extends Error {
  override name = 'WorkerEnded';
}

interface Live<Api> {
  worker: Worker;
  remote: Remote<Api>;
  pending: Set<(error: Error) => void>;
}

/** A worker that starts on first use, and starts afresh after it has been ended or has died. */
export class WorkerHandle<Api> {
  private live: Live<Api> | null = null;

  constructor(
    private readonly spawn: () => Worker,
    private readonly onDeath: () => void,
  ) {}

  /** comlink never settles a call whose worker is gone, so this rejects it with `WorkerEnded`. */
  call<T>(use: (remote: Remote<Api>) => Promise<T>): Promise<T> {
    const { remote, pending } = (this.live ??= this.start());
    return new Promise((resolve, reject) => {
      pending.add(reject);
      void use(remote)
        .then(resolve, reject)
        .finally(() => pending.delete(reject));
    });
  }

  end(): void {
    const { live } = this;
    this.live = null;
    live?.worker.terminate();
    live?.pending.forEach((reject) => reject(new WorkerEnded()));
  }

  private start(): Live<Api> {
    const worker = this.spawn();
    const die = (): void => {
      if (this.live?.worker !== worker) return;
      this.end();
      this.onDeath();
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      die();
    });
    worker.addEventListener('message', ({ data }: MessageEvent<{ lifeLock?: string }>) => {
      if (data.lifeLock) void navigator.locks.request(data.lifeLock, die);
    });
    return { worker, remote: wrap<Api>(worker), pending: new Set() };
  }
}
