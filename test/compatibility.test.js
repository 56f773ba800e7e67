// What users have stored, and the API that they have written against, keep working.
// The files in fixtures/format-1 and fixtures/release-0.1.0 are never regenerated: a release gets a folder of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import t from 'tap';
import { parse } from 'yaml';
import { labelOf } from '../dist/harness/bundle/manifest.js';
import * as api from '../dist/harness/index.js';
import { supersededCase } from '../dist/harness/superseded/index.js';
import { knownFailures, needs, readJson, reporting, ROOT, scratch, selectcheck, verdicts } from './helpers.js';

const stored = (name) => join(ROOT, 'test/fixtures/format-1', name);
const released = (name) => join(ROOT, 'test/fixtures/release-0.1.0', name);
const linesOf = (path) => readFileSync(path, 'utf8').trim().split('\n');
const lines = (name) => [...new Set([...linesOf(stored(name)), ...linesOf(released(name))])];
const releasedJson = (name) => JSON.parse(gunzipSync(readFileSync(released(`${name}.json.gz`))));
const resultsIn = ({ runs }) => runs.flatMap(({ results }) => results);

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

/** The former text is read as plain YAML. A failure that had no reason gains one. */
function keepsAll(t, former, updated) {
  const singles = parse(former).filter((item) => item.case);
  const order = (a, b) => `${a.target} ${a.case} ${a.entry}`.localeCompare(`${b.target} ${b.case} ${b.entry}`);
  const steps = (item) => ({
    ...item,
    observed: String(item.observed).replace(/ at (step [\d, ]*\d|every call)/g, ''),
  });
  t.has(knownFailures(updated).sort(order).map(steps), singles.sort(order).map(steps));
  t.equal(knownFailures(updated).length, singles.length);
  t.same(
    (former.match(/#.*/g) ?? []).filter((comment) => !updated.includes(comment)),
    [],
  );
}

t.test('updating a stored baseline keeps its comments and the items of other targets', async (t) => {
  const text = readFileSync(stored('baseline-two-targets.yaml'), 'utf8');
  const file = join(scratch(t, { 'known.yaml': text }), 'known.yaml');
  const results = await api.judge(readFileSync(stored('probe.log')), await api.load(), { name: 'musl' });
  (await api.readBaseline(file)).update(results);
  keepsAll(t, text, readFileSync(file, 'utf8'));
});

t.test('every released command, option and target is still there', async (t) => {
  const [program, targets] = [await selectcheck(['--help']), await api.loadTargets([])];
  for (const [command, ...options] of linesOf(released('options.txt')).map((line) => line.split(' '))) {
    const { stdout } = options.length > 0 ? await selectcheck([command, '--help']) : program;
    t.match(program.stdout, new RegExp(`^  ${command} `, 'm'));
    t.same(
      options.filter((option) => !stdout.includes(`\n  ${option} `)),
      [],
      command,
    );
  }
  t.same(
    linesOf(released('targets.txt')).filter((name) => !targets.some((target) => target.name === name)),
    [],
  );
});

t.test('released results open whole, can be reported, and gate as they did', async (t) => {
  // repeated and known hold void attempts, company, and verdicts and forms that vary. musl-1 is half of a split.
  const statuses = { repeated: 1, known: 0, musl: 1, 'musl-1': 1, plain: 0, port: 0 };
  for (const [name, status] of Object.entries(statuses)) {
    const results = await api.readResults(released(`${name}.json.gz`));
    t.same(JSON.parse(api.render(results, 'json')), releasedJson(name), name);
    t.equal(api.exitStatus(results), status, name);
    const merged = api.mergeResults([results]);
    t.equal(api.exitStatus(merged), status, `${name}, merged`);
    t.same(JSON.parse(JSON.stringify(resultsIn(merged))), resultsIn(releasedJson(name)), `${name}, merged`);
    t.doesNotThrow(() => api.writeReports(merged, scratch(t)), name);
  }
});

t.test('a released baseline accepts failures that vary, and an update converts it whole', async (t) => {
  const text = readFileSync(released('baseline.yaml'), 'utf8');
  const baseline = await api.readBaseline(join(scratch(t, { 'known.yaml': text }), 'known.yaml'));
  const results = await api.readResults(released('repeated.json.gz'));
  t.equal(api.exitStatus({ ...results, runs: results.runs.map((run) => baseline.markRun(run, 'linux')) }), 0);
  t.same(baseline.update(results), { added: 0, changed: 0, removed: 0 });
  keepsAll(t, text, readFileSync(baseline.path, 'utf8'));
});

t.test('released logs of two shards and three families are judged, merged and gated as they were', async (t) => {
  const cases = await api.load();
  const judged = (options) =>
    Promise.all(
      [1, 2].map((shard) =>
        api.judge(readFileSync(released(`musl-${shard}.log`)), cases, { name: 'musl', ...options }),
      ),
    );
  const merged = api.mergeResults(await judged());
  t.same(verdicts(resultsIn(merged)).sort(), verdicts(resultsIn(releasedJson('musl'))).sort());
  t.equal(api.exitStatus(merged), 1);
  const [first, second] = await judged({ baseline: await api.readBaseline(released('musl-baseline.yaml')) });
  t.equal(api.exitStatus(api.mergeResults([first, second])), 0);
  t.equal(api.exitStatus(api.mergeResults([second])), 3);
  const mixed = api.mergeResults([await api.readResults(released('musl-1.json.gz')), second]);
  t.match(mixed.runs, { length: 1, 0: { incomplete: undefined } }, "the release's shard joins one of today");
});

t.test("a released log of a user's cases on a port is judged as it was", async (t) => {
  const judged = await api.judge(readFileSync(released('port.log')), await api.load([released('cases.yaml')]));
  t.same(verdicts(resultsIn(judged)), verdicts(resultsIn(releasedJson('port'))));
  t.equal(api.exitStatus(judged), 0);
});

t.test('a released targets file opens whole, and its port builds and matches its baseline', async (t) => {
  t.has((await api.loadTargets([released('targets.yaml')])).slice(-3), [
    { name: 'plain', cc: ['cc', '-O1'], libs: ['-pthread'], jobs: 4 },
    { name: 'booted', boot: { 7: '{initramfs}' }, version: ['qemu-system-aarch64', '--version'], 'time-scale': 4 },
    { name: 'board', ssh: ['-p', '2222', 'root@localhost'] },
  ]);
  const before = resultsIn(releasedJson('plain'));
  const { status, results } = await reporting(
    t,
    [
      ...['run', '--targets', 'targets.yaml', '--target', 'plain', '--baseline', 'plain-baseline.yaml', '--strict'],
      ...before.flatMap((result) => ['--filter', result.case]),
    ],
    { cwd: released('') },
  );
  t.same(verdicts(results), verdicts(before));
  t.equal(status, 0);
});
