import { findBrowser } from './find-browser.js';
import { run, runTool } from './project.js';

/** The commands that install Chromium, for each package manager. */
const SYSTEM_INSTALLS = [
  ['apt-get update', 'apt-get install -y --no-install-recommends chromium fonts-liberation'],
  ['dnf install -y chromium'],
  ['apk add chromium'],
  ['pacman -S --noconfirm chromium'],
];

/** Finds Chrome or Chromium or installs one. Throws with what to install if neither works. */
export function ensureBrowser() {
  if (findBrowser()) return;
  console.error('No Chrome or Chromium was found. Installing one…');
  if (process.getuid?.() === 0) installSystemPackage();
  if (!findBrowser()) runTool(['@playwright/test', 'playwright'], ['install', '--no-shell', 'chromium']);
  if (findBrowser()) return;
  throw new Error(
    'The browser tests need Chrome or Chromium. Install one (on Debian: sudo apt-get install chromium), ' +
      'or set CHROME_PATH to its program.',
  );
}

function installSystemPackage() {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  for (const commands of SYSTEM_INSTALLS) {
    // One unreachable source fails an update, and the install may still work.
    for (const [program, ...args] of commands.map((command) => command.split(' ')))
      run(program, args, { env });
    if (findBrowser()) return;
  }
}
