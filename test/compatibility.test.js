// What users have stored, and the API that they have written against, keep working.
// The files in fixtures/format-1 are never regenerated: a new format gets a folder of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import t from 'tap';
import { labelOf } from '../dist/harness/bundle/manifest.js';
import * as api from '../dist/harness/index.js';
import { supersededCase } from '../dist/harness/superseded/index.js';
import { needs, readJson, reporting, ROOT, scratch, verdicts } from './helpers.js';

const stored = (name) => join(ROOT, 'test/fixtures/format-1', name);
const lines = (name) => readFileSync(stored(name), 'utf8').trim().split('\n');

t.test('the steps of every released case are current or superseded, so that old logs can be judged', async (t) => {
  const current = new Set((await api.load()).map(labelOf));
  const lost = [];
  for (const label of lines('cases.txt').filter((each) => !current.has(each))) {
    const former = await supersededCase(...label.split(':'));
    if (!former || labelOf(former) !== label) lost.push(label);
  }
  t.same(lost, [], 'see "Changing a built-in case" in docs/cases.md');
});

t.test('every released requirement and export is still there', async (t) => {
  const ids = (await api.loadRequirements()).map(({ id }) => id);
  t.same(
    lines('requirements.txt').filter((id) => !ids.includes(id)),
    [],
  );
  t.same(
    lines('exports.txt').filter((name) => !(name in api)),
    [],
  );
});

t.test('stored results, logs and baselines open whole', async (t) => {
  const results = await api.readResults(stored('results.json'));
  t.same(JSON.parse(api.render(results, 'json')), readJson(stored('results.json')));
  const judged = await api.judge(readFileSync(stored('probe.log')), await api.load(), {
    baseline: await api.readBaseline(stored('baseline.yaml')),
  });
  t.same(verdicts(judged.runs[0].results), verdicts(results.runs[0].results));
  t.equal(api.tally(judged.runs[0].results, 'linux').fail, 1);
  t.equal(api.exitStatus(judged), 0);
});

t.test('a stored log of the whole suite, through both libc entries, is judged as its release judged it', async (t) => {
  const judged = await api.judge(gunzipSync(readFileSync(stored('libc-entries.log.gz'))), await api.load());
  const [{ results, incomplete }] = judged.runs;
  t.equal(incomplete, undefined);
  t.equal(new Set(results.map((result) => result.case)).size, 892);
  t.same(api.tally(results, 'linux'), { pass: 1612, fail: 0, error: 0, skip: 19, unspecified: 0 });
  t.match(api.tally(results, 'posix'), { fail: 53, error: 0, skip: 15 });
});

t.test("a user's stored cases keep their steps, and their log is judged", async (t) => {
  const cases = await api.load([stored('own-cases.yaml')]);
  t.same(
    cases.map(({ steps }) => steps[0].op),
    ['pipe', 'pipe', 'pipe', 'pipe'],
  );
  const judged = await api.judge(readFileSync(stored('own-cases.log')), cases);
  t.same(verdicts(judged.runs[0].results), [
    'mine.pipe.empty select pass pass',
    'mine.pipe.fed select pass pass',
    'mine.pipe.hung-up select pass pass',
    'mine.room select pass unspecified',
  ]);
});

t.test('a stored targets file opens whole', async (t) => {
  const targets = await api.loadTargets([stored('targets.yaml')]);
  t.has(targets.slice(-2), [
    {
      name: 'static-musl',
      description: 'musl, linked statically',
      cc: ['musl-gcc', '-static'],
      packages: ['musl-tools'],
    },
    {
      name: 'phone',
      cc: ['aarch64-linux-android34-clang', '-O2'],
      copy: ['adb', 'push', '{probe}', '/data/local/tmp/{name}'],
      exec: ['adb', 'shell', 'TMPDIR=/data/local/tmp', '/data/local/tmp/{name}'],
      cleanup: ['adb', 'shell', 'rm', '/data/local/tmp/{name}'],
      'time-scale': 3,
    },
  ]);
});

t.test('a stored baseline of two targets still matches, though a step has moved', needs('musl-gcc'), async (t) => {
  const file = join(scratch(t, { 'known.yaml': readFileSync(stored('baseline-two-targets.yaml')) }), 'known.yaml');
  const { status, results } = await reporting(t, [
    ...['run', '--targets', stored('targets.yaml'), '--target', 'musl', '--target', 'static-musl', '--entry', 'select'],
    ...['--filter', 'timeout.left-after-{expiry.sleeping,signal}', '--baseline', file],
  ]);
  t.equal(status, 0);
  t.match(
    results.map(({ baseline }) => baseline),
    [
      { status: 'known', reason: 'musl passes the kernel a copy' },
      { status: 'known', link: 'https://example.org/bugs/7' },
      { status: 'known' },
      { status: 'known' },
    ],
  );
  t.equal(results[0].linux.findings[0].step, 1, 'the baseline says step 2');
});

t.test('updating a stored baseline keeps its comments and the items of other targets', async (t) => {
  const text = readFileSync(stored('baseline-two-targets.yaml'), 'utf8');
  const file = join(scratch(t, { 'known.yaml': text }), 'known.yaml');
  const results = await api.judge(readFileSync(stored('probe.log')), await api.load(), { name: 'musl' });
  (await api.readBaseline(file)).update(results);
  const kept = readFileSync(file, 'utf8').split('\n');
  t.same(
    text.split('\n').filter((line) => !kept.includes(line)),
    [],
  );
  t.equal(kept.filter((line) => line.startsWith('- case:')).length, 4);
});
