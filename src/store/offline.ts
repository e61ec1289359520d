import { create } from 'zustand';

/** True once the whole site is stored in the browser. */
export const useOfflineReady = create<boolean>(() => false);

/** Long enough for the panels that are in view to load first. */
const DELAY_MS = 1000;

/** Browsers refuse this over plain HTTP, and where storage is blocked. The page then needs its server. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD) return;
  const register = async (): Promise<void> => {
    await navigator.serviceWorker.register('./offline.worker.js');
    await navigator.serviceWorker.ready;
    useOfflineReady.setState(true, true);
  };
  setTimeout(() => register().catch(() => {}), DELAY_MS);
}
