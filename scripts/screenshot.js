// Takes the README's picture from the built page: `npm run build && node scripts/screenshot.js`.
import { withPage } from './with-page.js';

await withPage(
  async (page) => {
    for (let phase = 0; phase < 11; phase++) await page.keyboard.press('PageDown');
    await page.getByRole('status').getByText('gains 8 more').waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: 'docs/images/run.png' });
  },
  { reducedMotion: 'reduce', deviceScaleFactor: 1.5 },
);
