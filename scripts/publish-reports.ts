/**
 * Runs every built-in target and regenerates reports/. With --update-baselines, ci/baselines too.
 * If targets are named, only those run again, and the others' results are kept.
 */
import { homedir, tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { loadTargets, mergeResults, readBaseline, readResults, render, type Results } from '../harness/index.js';
import { withoutRoutineTimes } from '../harness/report/html.js';
import { makeFolder, packagePath, replaceFile } from '../harness/support/files.js';
import { findProgram } from '../harness/targets/tools.js';
import { baselinePath, runReferenceTarget, twoAtOnce } from './reference-targets.js';

const { values: options, positionals: named } = parseArgs({
  options: { 'update-baselines': { type: 'boolean' } },
  allowPositionals: true,
});
/** Their early returns come and go, and a baseline must list every form. */
const EARLY_AT_TIMES = ['emscripten', 'wasi'];
const published = (name: string): string => packagePath('reports', name);

/** Launchers and error messages name files on this machine; only the last part is of use to a reader. */
function withoutLocalPaths(results: Results): Results {
  const roots = [homedir(), tmpdir(), packagePath()].map((root) => root.replace(/\/$/, '').replace(/\W/g, '\\$&'));
  const localFolder = new RegExp(`(?<![\\w/])(?:${roots.join('|')})(?:/[\\w.-]+)*/`, 'g');
  return JSON.parse(JSON.stringify(results), (_key, value: unknown) =>
    typeof value === 'string' ? value.replace(localFolder, '') : value,
  ) as Results;
}

async function photographMatrix(): Promise<void> {
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: ['--disable-background-networking'],
  });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  await page.goto(pathToFileURL(published('report.html')).href);
  await page.locator('.matrix').screenshot({ path: published('matrix.png') });
  await browser.close();
}

const earlier = named.length > 0 ? await readResults(published('results.json.gz')) : undefined;
const names = (await loadTargets()).map(({ name }) => name);
const all = await twoAtOnce(names, async (name): Promise<Results> => {
  if (earlier && !named.includes(name)) {
    return {
      ...earlier,
      cases: [],
      requirements: [],
      runs: earlier.runs.filter(({ target }) => target.name === name),
    };
  }
  const results = await runReferenceTarget(name, {
    repeat: options['update-baselines'] && EARLY_AT_TIMES.includes(name) ? 4 : 1,
  });
  console.log(
    render(results, 'pretty')
      .split('\n')
      .filter((line) => /^(ERROR|\S+: \d+ cases {2}| {2}Linux {2}\d)/.test(line))
      .join('\n'),
  );
  if (options['update-baselines']) (await readBaseline(baselinePath(name), true)).update(results);
  return results;
});
const merged = withoutRoutineTimes(withoutLocalPaths(mergeResults(all)));
makeFolder(published(''));
replaceFile(published('report.html'), render(merged, 'html'));
replaceFile(published('report.md'), render(merged, 'markdown'));
replaceFile(published('results.json.gz'), gzipSync(render(merged, 'json'), { level: 9 }));
await photographMatrix();
