import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, labOn } from './lab';
import { test } from './site-copy';

test.use({ serviceWorkers: 'allow', reducedMotion: 'reduce' });

async function visit(page, site) {
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return labOn(page);
}

test('after one visit, a reload with no network opens, solves and runs a belief program', async ({
  page,
  site,
}) => {
  const lab = await visit(page, site);
  await site.goOffline();
  await page.reload();
  await lab.ready();
  await lab.open('ranked-states.json');
  await expect(lab.title).toContainText('ranked', { ignoreCase: true });
  await lab.button('Go to end').click();
  await expect(lab.result).toContainText('Maximum regret');
  await lab.button('Lessons').click();
  await expect(page.locator('button.lesson-card')).toHaveCount(8);
});

test('a new release leaves an open page alone, and comes with the next reload', async ({ page, site }) => {
  const lab = await visit(page, site);
  await page.evaluate(() => (window.untouched = true));

  const index = join(site.folder, 'index.html');
  writeFileSync(index, readFileSync(index, 'utf8').replace('lang="en"', 'lang="en-GB"'));
  appendFileSync(join(site.folder, 'offline.worker.js'), '\n// Another release.');
  const editor = readdirSync(join(site.folder, 'assets')).find((name) => /^EditView.*js$/.test(name));
  rmSync(join(site.folder, 'assets', editor));
  await page.evaluate(async () => (await navigator.serviceWorker.ready).update().then(() => {}));
  await expect
    .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
    .toBe('installed');

  await lab.button('Edit').click();
  await expect(lab.region('Tasks')).toBeVisible();
  expect(await page.evaluate(() => window.untouched)).toBe(true);
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'en-GB');
});
