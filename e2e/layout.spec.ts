import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './lab';

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
]) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`${viewport.width} wide, ${colorScheme}`, () => {
      test.use({ viewport, colorScheme });

      test('the Run view fits, stands still, and has no serious accessibility fault', async ({
        page,
        lab,
      }) => {
        const boxes = () =>
          page
            .locator('.panel, .transport')
            .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
        await expect(page.getByText('Loading…')).toHaveCount(0);
        await page.evaluate(() => document.fonts.ready);
        const before = await boxes();
        await lab.press('PageDown', 8);
        await expect(lab.sentence).toContainText('gains 11 more');
        expect(await boxes()).toEqual(before);
        expect(
          await page.evaluate(() => ({
            width: document.body.scrollWidth,
            height: document.body.scrollHeight,
          })),
        ).toEqual(viewport);
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(violations.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
      });
    });
  }
}
