import { filesWorker } from '../worker/clients';
import { notifyWorkerDeath } from './notices';

/** The one worker that reads and writes every format. */
export const files = filesWorker(() => notifyWorkerDeath('reads files'));
