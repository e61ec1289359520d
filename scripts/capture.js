// Films the README's picture from the built page: `npm run capture`. It needs ffmpeg.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail, inProject, run } from './project.js';
import { withPage } from './with-page.js';

const FRAMES_A_SECOND = 12;
const SPEED = '4';
const SECONDS_ON_THE_RESULT = 3;
const FILTER = 'scale=1024:-1:flags=lanczos,split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none';

const frames = mkdtempSync(join(tmpdir(), 'regret-lab-'));
await withPage(async (page) => {
  // A look at the end loads every panel, and takes away the offer of the tour.
  await page.getByRole('button', { name: 'Go to end' }).click();
  await page.getByText('No plan has a smaller').waitFor();
  await page.getByRole('button', { name: 'Go to start' }).click();
  await page.mouse.move(0, 0);
  await page.getByLabel('Speed').selectOption(SPEED);
  // The page's clock moves a frame at a time, so the film is smooth however slow the machine is.
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 1000);
  await page.keyboard.press('Space');
  const play = page.getByRole('button', { name: 'Play', exact: true });
  for (let frame = 0, still = 0; still < SECONDS_ON_THE_RESULT * FRAMES_A_SECOND; frame++) {
    await page.clock.runFor(Math.round(1000 / FRAMES_A_SECOND));
    await page.screenshot({ path: join(frames, `${frame}.png`) });
    if (await play.isVisible()) still++;
  }
});

mkdirSync(inProject('docs/images'), { recursive: true });
const input = ['-framerate', String(FRAMES_A_SECOND), '-i', join(frames, '%d.png')];
const made = run('ffmpeg', ['-v', 'error', '-y', ...input, '-filter_complex', FILTER, 'docs/images/run.gif']);
rmSync(frames, { recursive: true });
if (!made) fail('ffmpeg is missing, or failed.');
