import { execFileSync } from 'node:child_process';

export const button = (page, name) => page.getByRole('button', { name, exact: true });

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** Opens a random tree with twice as many tasks as agents, and waits at its last step for the verdict. */
export async function openSolved(page, { agents, states }) {
  const flags = ['--agents', agents, '--states', states, '--seed', 1].map(String);
  const buffer = execFileSync(process.execPath, ['dist/cli/main.js', 'generate', ...flags], {
    maxBuffer: Infinity,
  });
  await page
    .getByLabel('Open a problem')
    .setInputFiles({ name: 'measured.json', mimeType: 'text/plain', buffer });
  await page.getByRole('heading', { name: 'measured' }).waitFor();
  await button(page, 'Go to end').click();
  await page.getByText('Maximum regret', { exact: true }).waitFor();
}

export function frameTimes(page, seconds) {
  return page.evaluate(async (duration) => {
    const frame = () => new Promise(requestAnimationFrame);
    const stamps = [await frame()];
    while (stamps.at(-1) - stamps[0] < duration) stamps.push(await frame());
    return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
  }, 1000 * seconds);
}

const bytesOf = ({ usedSize, embedderHeapUsedSize = 0, backingStorageSize = 0 }) =>
  usedSize + embedderHeapUsedSize + backingStorageSize;

let asked = 0;

/** Playwright opens no session with a worker, so the page's own relays the question. */
function askWorker(session, sessionId, method) {
  const id = ++asked;
  return new Promise((resolve, reject) => {
    session.on('Target.receivedMessageFromTarget', ({ message }) => {
      const answer = JSON.parse(message);
      if (answer.id !== id) return;
      if (answer.error) reject(new Error(`${method}: ${answer.error.message}`));
      else resolve(answer.result);
    });
    session
      .send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) })
      .catch(reject);
  });
}

/** The bytes that survive a collection, in the page and in all its workers: objects, DOM and typed arrays. */
export async function liveBytes(page) {
  const session = await page.context().newCDPSession(page);
  const weigh = async (send) => {
    await send('HeapProfiler.collectGarbage');
    await send('HeapProfiler.collectGarbage');
    return bytesOf(await send('Runtime.getHeapUsage'));
  };
  const own = await weigh((method) => session.send(method));
  let workers = 0;
  for (const { type, targetId } of (await session.send('Target.getTargets')).targetInfos) {
    if (type !== 'worker') continue;
    const { sessionId } = await session.send('Target.attachToTarget', { targetId });
    workers += await weigh((method) => askWorker(session, sessionId, method));
  }
  await session.detach();
  return { page: own, workers, total: own + workers };
}
