import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import t from 'tap';
import { readResults, render } from '../../dist/harness/index.js';
import { findProgram } from '../../dist/harness/targets/tools.js';
import { needs, ROOT, scratch } from '../helpers.js';
import { hostileResults } from '../hostile.js';
import { lacking, PASS, result, resultsOf, runOf, state } from '../made-up.js';

t.test('the report page, in Chromium', needs('chromium'), async (t) => {
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--disable-background-networking'],
  });
  t.teardown(() => browser.close());
  const published = await readResults(join(ROOT, 'reports/results.json.gz'));
  const four = {
    ...published,
    runs: published.runs.filter(({ target }) => ['host', 'musl', 'qemu-aarch64', 'gvisor'].includes(target.name)),
  };

  async function open(t, results, options = {}, hash = '') {
    const file = join(scratch(t), 'report.html');
    writeFileSync(file, render(results, 'html'));
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, offline: true, ...options });
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => /^(file|data):/.test(request.url()) || problems.push(request.url()));
    await page.goto(pathToFileURL(file).href + hash);
    await page.locator('main').waitFor();
    return { page, problems };
  }
  const rows = (page) => page.locator('.matrix .case a').allTextContents();

  await t.test('a run that judged too little does not look clean', async (t) => {
    const skipped = (coverage) => result('b', lacking('signals'), { coverage });
    const shrunk = runOf([result('a', PASS, { company: ['earlier.case select'] }), skipped('lost')]);
    const { page, problems } = await open(t, resultsOf(shrunk, runOf([skipped()], { name: 'idle' })));
    t.match(await page.locator('.warning').allTextContents(), [
      /coverage lost: .*signals/,
      /idle: nothing judged/,
      /a select: .*after earlier.case select/,
    ]);
    t.match(await page.locator('.overview [data-label=Linux]').allTextContents(), [/coverage lost/, /nothing judged/]);
    t.same(problems, []);
  });

  await t.test('two clicks lead to what gVisor gets wrong, and to its reproducer', async (t) => {
    const { page, problems } = await open(t, four);
    const { y, height } = await page.locator('.overview').boundingBox();
    t.ok(y + height < 720, 'the overview fits the first screen');
    t.match(await page.locator('.overview tr', { hasText: 'host' }).innerText(), /no failure[^]*findings/);
    await page.getByRole('link', { name: 'gvisor' }).click();
    await page
      .getByText(/TCP socket is missing from the except set/)
      .first()
      .click();
    await page.locator('.finding[open] .command').first().waitFor();
    t.match(
      await page.locator('.finding[open]').innerText(),
      /Linux\s+except: \{\w+\}\s+except: \{\}[^]*kernel[^]*selectcheck repro \S+.* --run --target gvisor/,
    );
    t.same(problems, []);
  });

  await t.test('a finding offers its bug report, with the program', async (t) => {
    const { page, problems } = await open(t, await hostileResults(), {
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await page.locator('.finding summary').first().click();
    await page.getByRole('button', { name: 'Copy the bug report' }).click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    t.match(await page.evaluate('navigator.clipboard.readText()'), /^# select [^]*## Versions[^]*int main[^]*expected/);
    t.same(problems, []);
  });

  await t.test('the families stand side by side, and can be chosen', async (t) => {
    const { page, problems } = await open(
      t,
      resultsOf(runOf([...state('s.right'), ...state('s.split', { epoll: 'OUT' })])),
    );
    const states = () => page.locator('.states tbody tr').allInnerTexts();
    await page.locator('.states').waitFor();
    t.equal(await page.title(), 'select(), poll() and epoll conformance · selectcheck');
    t.match(await states(), [/s.right[^]*as on Linux/, /s.split[^]*read, write[^]*Linux: IN\|OUT[^]*disagree/]);
    await page.getByLabel('Only disagreements').check();
    await page.locator('.states').waitFor();
    t.match(await states(), { length: 1, 0: /s.split/ });
    t.match(await page.locator('.matrix .case .fail').allInnerTexts(), [/epoll/]);
    await page.getByLabel('Calls').selectOption('poll');
    t.same([await page.locator('.matrix .fail').count(), await page.locator('.finding').count()], [0, 0]);
    t.same(problems, []);
  });

  await t.test('a cell shows its skips', async (t) => {
    const onOtherEntry = result('t.b', lacking('signals'), { entry: 'pselect' });
    const all = [result('t.a', PASS), result('t.b', PASS), onOtherEntry, result('t.c', lacking('ptys'))];
    const { page } = await open(t, resultsOf(runOf(all)));
    t.same(await page.locator('.matrix td').allTextContents(), ['✓2/22 skip', '✓', '✓1 skip', '○']);
  });

  await t.test('search and filters narrow the matrix, and the address keeps them', async (t) => {
    const { page } = await open(t, four);
    await page.getByLabel('Search').fill('timeout.left-after-ex');
    t.equal((await rows(page)).length, 3);
    await page.getByLabel('Search').fill('');
    await page.getByLabel('Layer', { exact: true }).selectOption('libc');
    const libc = await rows(page);
    const blamed = four.runs.flatMap(({ results }) => results).filter(({ layer }) => layer === 'libc');
    t.ok(libc.includes('timeout.left-after-signal'));
    t.same(new Set(libc), new Set(blamed.map((each) => each.case)));
    await page.reload();
    t.same(await rows(page), libc);
    await page.getByLabel('Layer', { exact: true }).selectOption('');
    await page.getByLabel('Only rows that differ').check();
    t.ok((await rows(page)).includes('ready.tcp4.urgent') && !(await rows(page)).includes('nfds.zero'));
    await page.getByLabel('Only rows that differ').uncheck();
    await page.getByLabel('Target', { exact: true }).selectOption('host');
    await page.getByLabel('Verdict').selectOption('fail');
    t.same(await rows(page), []);
    await page.getByLabel('Profile').selectOption('posix');
    t.ok((await rows(page)).includes('ready.file.unlinked'));
  });

  await t.test("a row's link, the keyboard and a cell", async (t) => {
    const { page, problems } = await open(t, four, {}, '#case=nfds.above-rlimit');
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
    t.equal(await focused(), 'nfds.above-rlimit');
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowUp']) await page.keyboard.press(key);
    t.equal(await focused(), 'nfds.above-rlimit on musl: pass');
    await page.keyboard.press('Enter');
    await page.locator('dialog .compare').first().waitFor();
    t.match(
      await page.locator('dialog').innerText(),
      /select\(21, NULL, \{w\}[^]*Linux\s+returns 1[^]*POSIX\s+no rule[^]*The manual\s+result: -1 EINVAL[^]*selectcheck repro nfds.above-rlimit[^]*RLIMIT_NOFILE gives EINVAL[^]*limit: 16/,
    );
    await page.keyboard.press('Escape');
    t.equal(await focused(), 'nfds.above-rlimit on musl: pass', 'focus returns to the cell');
    t.equal(await page.locator('svg[role=img] .curve-select polyline').count(), 4);
    await page.getByText(/^POSIX's select\(\): \d+ of \d+ testable/).click();
    await page.getByText('posix.files.regular').waitFor();
    t.same(problems, []);
  });

  await t.test('on a narrow, dark screen nothing overflows, and verdicts have marks', async (t) => {
    const { page } = await open(
      t,
      four,
      { viewport: { width: 360, height: 700 }, colorScheme: 'dark' },
      '#search=ready.tcp4.urgent',
    );
    t.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    t.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), 'rgb(17, 21, 26)');
    // musl and QEMU lack epoll_pwait2, which a cell does not hide.
    const cells = await page.locator('.matrix .case').first().locator('td').allTextContents();
    t.same(cells, ['✓', '✓1 skip', '✓2 skip', '✗kernel']);
  });

  await t.test('with 20 targets, only what is open is built', async (t) => {
    const runs = Array.from({ length: 20 }, (_, index) => ({
      ...four.runs[index % 4],
      target: { name: `target-${index}` },
    }));
    const { page, problems } = await open(t, { ...four, runs });
    t.equal(await page.locator('.matrix thead th').count(), 21);
    const topics = new Set(four.cases.map(({ id }) => id.split('.')[0]));
    t.equal(await page.locator('.matrix td').count(), topics.size * 20);
    await page.getByRole('button', { name: /^. ?ready \d+ cases|^ready \d+ cases/ }).click();
    t.ok((await rows(page)).length > 200);
    t.same(problems, []);
  });

  await t.test('hostile text stays text', async (t) => {
    const { page, problems } = await open(t, await hostileResults());
    for (const summary of await page.locator('main summary').all()) await summary.click();
    for (const id of ['h.fails', 'h.known']) {
      await page.locator(`.matrix button[aria-label^="${id}"]`).click();
      await page.locator('dialog dl').waitFor();
      t.match(await page.locator('dialog').innerText(), '</script><img src=x');
      t.equal(await page.locator('img, a[href^=javascript]').count(), 0);
      await page.keyboard.press('Escape');
    }
    t.equal(await page.evaluate(() => window.hacked), undefined);
    t.same(problems, []);
  });
});
