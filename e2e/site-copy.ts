import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { test as base } from './lab';

/** A copy of the built site in a sub-path of a server of its own, which a test may change or stop. */
export const test = base.extend({
  site: async ({ context }, run, testInfo) => {
    const root = testInfo.outputPath('host');
    const folder = join(root, 'teaching/lab');
    cpSync('dist/site', folder, { recursive: true });
    const server = createServer(sirv(root, { dev: true }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => {
      server.close();
      server.closeAllConnections();
    };
    await run({
      folder,
      url: `http://127.0.0.1:${server.address().port}/teaching/lab/`,
      async goOffline() {
        stop();
        await context.setOffline(true);
      },
    });
    stop();
  },
});
