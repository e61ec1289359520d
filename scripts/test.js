import { rmSync } from 'node:fs';
import { ensureDependencies } from './dependencies.js';
import { buildDist } from './dist.js';
import { inProject, readJson, runTool } from './project.js';

const UNIT_REPORT = 'test-results/unit.json';
const BROWSER_REPORT = 'test-results/browser.json';

const total = { passed: 0, failed: 0, skipped: 0 };
const failedSteps = [];

/** `work` gives whether it succeeded and its runner's counts. A step that fails counts at least one failure. */
async function step(name, work) {
  console.log(`\n== ${name}`);
  let outcome = { ok: false };
  try {
    outcome = await work();
  } catch (error) {
    console.error(error.message);
  }
  const { ok, passed = 0, failed = 0, skipped = 0 } = outcome;
  total.passed += passed;
  total.failed += Math.max(failed, ok ? 0 : 1);
  total.skipped += skipped;
  if (!ok || failed > 0) failedSteps.push(name);
  return ok;
}

function unitTests() {
  const ok = runTool(
    ['vitest'],
    ['run', '--reporter=default', '--reporter=json', `--outputFile=${UNIT_REPORT}`],
    {
      env: { ...process.env, NODE_ENV: 'test' },
    },
  );
  const report = readJson(UNIT_REPORT);
  if (!report) return { ok: false };
  const { numPassedTests: passed, numFailedTests: failed, numTotalTests } = report;
  return { ok, passed, failed, skipped: numTotalTests - passed - failed };
}

async function browserTests() {
  // This imports Playwright, which a fresh clone does not have until the dependencies are installed.
  (await import('./ensure-browser.js')).ensureBrowser();
  const ok = runTool(['@playwright/test', 'playwright'], ['test', '--reporter=list,json'], {
    env: { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: inProject(BROWSER_REPORT) },
  });
  const stats = readJson(BROWSER_REPORT)?.stats;
  if (!stats) return { ok: false };
  return { ok, passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

ensureDependencies();
for (const report of [UNIT_REPORT, BROWSER_REPORT]) rmSync(inProject(report), { force: true });

await step('Format', () => ({ ok: runTool(['prettier'], ['--check', '.']) }));
await step('Lint', () => ({ ok: runTool(['eslint'], ['--max-warnings=0', '.']) }));
await step('Types', () => ({ ok: runTool(['typescript', 'tsc'], []) }));
await step('Unit and property tests', unitTests);
if (await step('Build', () => ({ ok: buildDist() }))) await step('Browser tests', browserTests);
else console.log('The browser tests need the build, so they did not run.');

console.log(failedSteps.length > 0 ? `\nFailed: ${failedSteps.join(', ')}` : '');
console.log(
  `${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exitCode = total.failed > 0 ? 1 : 0;
