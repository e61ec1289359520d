import { chromium } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findBrowser, QUIET_BROWSER_FLAGS } from './find-browser.js';

/** Serves the built site, opens it in Chromium at 1280 × 720, and closes both after `visit`. */
export async function withPage(visit, options = {}) {
  const server = spawn(process.execPath, ['dist/cli/main.js', '--no-open', '--port', '0']);
  let browser;
  try {
    const [url] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    browser = await chromium.launch({ executablePath: findBrowser(), args: QUIET_BROWSER_FLAGS });
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    await page.goto(url);
    await page.getByRole('button', { name: 'Step forward', disabled: false }).waitFor();
    return await visit(page);
  } finally {
    await browser?.close();
    server.kill();
  }
}
