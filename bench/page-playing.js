import { withPage } from '../scripts/with-page.js';
import { button, frameTimes, liveBytes, megabytes, openSolved } from './page-measures.js';
import { median, quantile } from './statistics.js';

const AGAINST = 'the idle page’s frame time';

async function idleFrames(page) {
  await button(page, 'Go to start').click();
  await page.waitForTimeout(1000);
  return frameTimes(page, 3);
}

export async function playingRow(size) {
  const { idle, playing, memory } = await withPage(async (page) => {
    await openSolved(page, size);
    const still = await idleFrames(page);
    await button(page, 'Play').click();
    return { idle: still, playing: await frameTimes(page, 25), memory: await liveBytes(page) };
  });
  const ratio = quantile(playing, 0.95) / quantile(idle, 0.95);
  const late = playing.filter((time) => time > 1.5 * median(idle)).length / playing.length;
  return {
    work: `Playing at ${(3 * size.agents).toLocaleString('en')} nodes`,
    against: AGAINST,
    measured: `${ratio.toFixed(2)}× at the 95th percentile; ${(100 * late).toFixed(1)}% of frames late; ${megabytes(memory.total)}`,
    target: '≤ 1.2×',
    met: ratio <= 1.2,
  };
}

/**
 * From the user's input to the end of the frame that paints the new step's sentence. Inside a phase the
 * sentence waits for the replay's numbers, which fill the inspector at the same time.
 */
async function timeUntilShown(page, act) {
  await page.evaluate(() => {
    const sentence = () => document.querySelector('.sentence').textContent;
    const before = sentence();
    const listening = new AbortController();
    window.shown = new Promise((resolve) => {
      const look = (start) =>
        requestAnimationFrame(() => {
          if (sentence() === before) return look(start);
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = () => resolve(performance.now() - start);
          port2.postMessage(null);
        });
      const begin = ({ timeStamp }) => {
        listening.abort();
        look(timeStamp);
      };
      for (const type of ['keydown', 'pointerdown'])
        addEventListener(type, begin, { capture: true, signal: listening.signal });
    });
  });
  await act();
  const time = await page.evaluate(() => window.shown);
  await page.waitForTimeout(250);
  return time;
}

export async function steppingRow(size) {
  const times = { forward: [], back: [], jump: [] };
  const { idle, memory } = await withPage(async (page) => {
    await openSolved(page, size);
    const still = await idleFrames(page);
    const { x, y, width, height } = await page.getByLabel('Timeline').boundingBox();
    const [golden, steps] = [0.618, { forward: 'ArrowRight', back: 'ArrowLeft' }];
    for (let turn = 1; turn <= 24; turn++) {
      const stepSize = ['message', 'round', 'phase'][turn % 3];
      await page.getByLabel('Step size').selectOption(stepSize);
      const along = 0.1 + 0.8 * ((turn * golden) % 1);
      times.jump.push(await timeUntilShown(page, () => page.mouse.click(x + along * width, y + height / 2)));
      for (const way of ['forward', 'back'])
        times[way].push(await timeUntilShown(page, () => page.keyboard.press(steps[way])));
    }
    return { idle: still, memory: await liveBytes(page) };
  });
  const frames = (time) => (time / median(idle)).toFixed(1);
  const slow = quantile(Object.values(times).flat(), 0.95);
  const medians = Object.entries(times).map(([way, own]) => `${way} ${frames(median(own))}`);
  return {
    work: `A step or a jump at ${size.agents} × ${2 * size.agents} × ${size.states}, until it is on screen`,
    against: AGAINST,
    measured: `${frames(slow)} frames at the 95th percentile (medians: ${medians.join(', ')}); ${megabytes(memory.total)}`,
    target: '≤ 3 frames',
    met: slow <= 3 * median(idle),
  };
}
