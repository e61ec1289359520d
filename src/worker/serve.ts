import { expose } from 'comlink';

/**
 * Makes `api` this worker's interface. A worker that the browser kills sends no event, so it holds a lock
 * for life: when the page is granted that lock, the worker is gone.
 */
export function serve(api: object): void {
  expose(api);
  if (!('locks' in navigator)) return;
  const lifeLock = `worker-${crypto.randomUUID()}`;
  navigator.locks
    .request(lifeLock, () => {
      postMessage({ lifeLock });
      return new Promise(() => {});
    })
    .catch(() => {
      // Locks are refused where storage is blocked. Errors are still reported.
    });
}
