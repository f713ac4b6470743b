import { pathToFileURL } from 'node:url';
import test from 'ava';
import { chromium } from 'playwright-core';
import { commandPath, needing } from '../../../test/support/system.js';
import { hostile, shop } from './shop.js';

const browserTest = needing('chromium', test.serial);
const quiet = ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'];

/** Opens the site from disk. `faults` gathers console errors, dialogs and requests for anything but a file. */
async function open(t, options) {
  const project = shop(t);
  const made = await project.run(['doc', '--out', 'site']);
  t.is(made.exitCode, 0, made.stderr);
  const browser = await chromium.launch({ executablePath: commandPath('chromium'), args: quiet });
  t.teardown(() => browser.close());
  const page = await browser.newPage(options);
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => faults.push('dialog') && dialog.dismiss());
  page.on('request', (request) => /^(file|data):/.test(request.url()) || faults.push(request.url()));
  await page.goto(pathToFileURL(project.at('site/index.html')).href);
  const arriveAt = (name) => page.getByRole('heading', { level: 1 }).filter({ hasText: name }).waitFor();
  return { page, faults, arriveAt };
}

browserTest('search, follow a reference, click a node and show infrastructure', async (t) => {
  const { page, faults, arriveAt } = await open(t);
  for (const [words, first] of Object.entries({ 'shop.data': 'pool', 'NORTH-sea': 'orders', clo: 'clock' })) {
    await page.fill('#search', words);
    await page.locator('#results mark', { hasText: words }).first().waitFor();
    t.true((await page.locator('#results a').first().textContent()).startsWith(first));
  }
  await page.fill('#search', 'orders');
  await page.press('#search', 'Enter');
  await arriveAt(/^orders$/);
  t.regex(page.url(), /beans\/orders\.html$/);
  t.regex(await page.textContent('main'), /Takes orders\.[\s\S]*pool in data\.xml/);

  await page.locator('.values a', { hasText: /^pool$/ }).click();
  await arriveAt('pool');
  await page.locator('svg a', { hasText: 'orders' }).click();
  await arriveAt(/^orders$/);

  await page.getByRole('link', { name: 'Overview' }).click();
  const advisor = page.locator('table.beans a', { hasText: 'internalTransactionAdvisor' });
  await advisor.waitFor({ state: 'hidden' });
  await page.check('#infrastructure');
  await advisor.waitFor();
  await page.locator('svg a', { hasText: 'internalTransactionAdvisor' }).click();
  await arriveAt('internalTransactionAdvisor');
  await page.locator('svg:visible').first().waitFor();
  t.true(await page.isChecked('#infrastructure'));
  t.deepEqual(faults, []);
});

browserTest('by keyboard, on a narrow screen and in the dark, a name that looks like markup stays text', async (t) => {
  const { page, faults, arriveAt } = await open(t, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).color)[0]));
  t.true((await overflow()) <= 0);
  await page.keyboard.press('/');
  await page.keyboard.type('onerror');
  await page.locator('#results mark', { hasText: 'onerror' }).first().waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await arriveAt('onerror');
  await page.locator('svg a').first().waitFor();
  t.is(await page.textContent('h1'), hostile);
  t.is(await page.locator('img').count(), 0);
  t.true((await overflow()) <= 0);
  t.true((await brightness()) > 180);
  await page.emulateMedia({ colorScheme: 'light' });
  t.true((await brightness()) < 80);
  t.deepEqual(faults, []);
});

browserTest('the text of a node stays in its box in a wider font', async (t) => {
  const { page } = await open(t);
  await page.check('#infrastructure');
  await page.locator('svg a', { hasText: 'internalTransactionAdvisor' }).waitFor();
  const spilt = await page.locator('svg:visible .node text').evaluateAll((lines) =>
    lines.flatMap((line) => {
      line.style.fontFamily = 'monospace';
      return line.getBBox().width > line.parentNode.querySelector('.shape').getBBox().width ? line.textContent : [];
    }),
  );
  t.deepEqual(spilt, []);
});
