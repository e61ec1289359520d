import { withPage } from '../scripts/with-page.js';
import { quantile } from './statistics.js';

function frameTimes(page, seconds) {
  return page.evaluate(async (duration) => {
    const frame = () => new Promise(requestAnimationFrame);
    const stamps = [await frame()];
    while (stamps.at(-1) - stamps[0] < duration) stamps.push(await frame());
    return stamps.slice(1).map((stamp, index) => stamp - stamps[index]);
  }, 1000 * seconds);
}

/** From a keystroke in the grid to the frame that shows the new regret. */
async function editingRow() {
  const times = await withPage(async (page) => {
    await page.getByRole('button', { name: 'Edit', exact: true }).click();
    await page.getByRole('button', { name: 'Care home', exact: true }).click();
    const measured = [];
    for (let turn = 0; turn < 21; turn++) {
      await page.evaluate(() => {
        const regret = () => document.querySelector('.headline b')?.textContent;
        const before = regret();
        window.answered = new Promise((resolve) => {
          const look = (start) =>
            requestAnimationFrame(() =>
              regret() === before ? look(start) : resolve(performance.now() - start),
            );
          addEventListener('input', ({ timeStamp }) => look(timeStamp), { once: true, capture: true });
        });
      });
      await page.getByLabel('Ambulance, flooded').fill(turn % 2 === 0 ? '0' : '8');
      measured.push(await page.evaluate(() => window.answered));
    }
    return measured;
  });
  const [usual, slow] = [quantile(times, 0.5), quantile(times, 0.95)];
  return {
    work: 'An edit to flood, until its answer shows',
    against: '100 ms',
    measured: `${(slow / 100).toFixed(2)}× at the 95th percentile (median ${usual.toFixed(0)} ms)`,
    target: '≤ 1×',
    met: slow <= 100,
  };
}

export async function* pageRows() {
  yield editingRow();
  const [idle, playing] = await withPage(async (page) => {
    await page.getByLabel('Open a problem').setInputFiles('cases/tree-100x200x50.json');
    await page.getByRole('heading', { name: 'tree-100x200x50' }).waitFor();
    await page.getByRole('button', { name: 'Go to end' }).click();
    await page.getByText('Maximum regret', { exact: true }).waitFor();
    await page.getByRole('button', { name: 'Go to start' }).click();
    await page.waitForTimeout(1000);
    const still = await frameTimes(page, 4);
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    return [still, await frameTimes(page, 25)];
  });
  const ratio = quantile(playing, 0.95) / quantile(idle, 0.95);
  const slow = playing.filter((time) => time > 1.5 * quantile(idle, 0.5)).length / playing.length;
  yield {
    work: 'Playing at 300 nodes',
    against: 'the idle page’s frame time',
    measured: `${ratio.toFixed(2)}× at the 95th percentile; ${(100 * slow).toFixed(1)}% of frames late`,
    target: '≤ 1.2×',
    met: ratio <= 1.2,
  };
}
