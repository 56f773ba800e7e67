// --exclude, a baseline's "do-not-run", and --failed-in.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import t from 'tap';
import * as api from '../dist/harness/index.js';
import { execute, faultySelect, readJson, scratch, selectcheck } from './helpers.js';
import { failing, lacking, PASS, result, resultsOf, runOf } from './made-up.js';

const STEPS = '[pipe: [r, w], { wait: { read: [r], timeout: 0 }, expect: { returns: 0 } }]';
const TEXT = `- { id: $id, title: T, calls: all, table: { id: [a.1, a.2, b.1, c.1] }, steps: ${STEPS} }
- { id: slow, title: T, calls: all, thorough: true, steps: ${STEPS} }`;
const cases = await api.parseCases(TEXT);
const ids = (selection) => api.selectCases(cases, selection).map(({ id }) => id);
const baselineOf = (t, text) => api.readBaseline(join(scratch(t, { 'known.yaml': text }), 'known.yaml'));

t.test('excludes and negative filters combine', async (t) => {
  t.same(ids({ excludes: ['a.*', 'b.*'] }), ['c.1']);
  t.same(ids({ filters: ['!a.*', '!b.*', '!nothing'] }), ['c.1']);
  t.same(ids({ filters: ['*.1', '!b.*'], excludes: ['c.1', 'slow'] }), ['a.1']);
  t.same(ids({ filters: ['!(a.1|a.2)'] }), ['b.1', 'c.1']);
  t.throws(() => ids({ excludes: ['a.3'] }), { message: /no case matches --exclude a.3/ });
  t.throws(() => ids({ excludes: ['*'] }), { message: /every one of the chosen cases is excluded/ });
  t.throws(() => ids({ filters: ['a.*', 'b.*'], excludes: ['b.1'] }), { message: /--filter b.\* under --exclude/ });
});

t.test('every report counts what was left out, and so does a merge of shards', async (t) => {
  const baseline = await baselineOf(t, '- { reason: R, do-not-run: [b.*, gone] }\n');
  const options = { entries: ['select'], filters: ['a.*', 'b.1'], excludes: ['a.2'], baseline };
  const whole = await api.run(cases, options);
  // The baseline leaves nothing of the second shard.
  const shards = [];
  for (const index of [1, 2]) shards.push(await api.run(cases, { ...options, shard: { index, total: 2 } }));
  t.same(shards.map(api.exitStatus), [0, 0]);
  for (const results of [whole, api.mergeResults(shards)]) {
    t.same([api.exitStatus(results), results.runs[0].results.map((each) => each.case)], [0, ['a.1']]);
    for (const format of ['pretty', 'markdown', 'tap'])
      t.match(api.render(results, format), '2 cases left out', format);
    t.match(api.render(results, 'junit'), 'name="excluded" value="2"');
  }
  await t.rejects(api.run(cases, { filters: ['b.1'], baseline }), { message: /baseline leaves out every one/ });
});

t.test('a baseline leaves a case out for its own target alone', async (t) => {
  const baseline = await baselineOf(t, '- { target: other, reason: R, do-not-run: [a.*] }\n');
  const [host] = await api.chooseTargets({});
  const targets = [host, { name: 'other', cc: ['cc'] }];
  const { runs } = await api.run(cases, { targets, entries: ['select'], baseline });
  t.same(
    runs.map(({ excluded, results, incomplete }) => [excluded, results.length, incomplete]),
    [
      [undefined, 4, undefined],
      [2, 2, undefined],
    ],
  );
});

t.test('a bundle leaves cases out, and its log says how many', async (t) => {
  const cwd = scratch(t, { 'own.yaml': TEXT, 'known.yaml': '- { reason: R, do-not-run: [b.*] }\n' });
  await selectcheck(['bundle', 'b', 'own.yaml', '--exclude', 'a.*', '--baseline', 'known.yaml'], { cwd });
  execFileSync('sh', ['-c', 'cc b/*.c -o probe -pthread'], { cwd });
  const { runs } = await api.judge((await execute(join(cwd, 'probe'), [])).stdout, cases);
  t.same([runs[0].excluded, new Set(runs[0].results.map((each) => each.case))], [3, new Set(['c.1'])]);
});

t.test('failedIn chooses what failed or ended in an error, on the entries where it did', async (t) => {
  const failedIn = resultsOf(
    runOf([result('a.1', failing('1')), result('a.1', PASS, { entry: 'pselect' }), result('a.2', lacking('x'))]),
    runOf([result('slow', { verdict: 'error' }, { entry: 'ppoll' }), result('b.1', PASS, { posix: failing('1') })]),
  );
  const chosen = (selection) => api.selectCases(cases, selection).map(({ id, entries }) => `${id} ${entries}`);
  t.same(chosen({ failedIn }), ['a.1 select', 'slow ppoll']);
  t.same(chosen({ failedIn, calls: api.CALLS, excludes: ['a.*'] }), ['slow ppoll']);
  t.same(chosen({ failedIn: { ...failedIn, profile: 'posix' } }), ['b.1 select']);
  t.throws(() => chosen({ failedIn: resultsOf(runOf([result('a.1', PASS)])) }), { message: /nothing failed/ });
  const withStranger = resultsOf(runOf([result('a.1', failing('1')), result('other', failing('1'))]));
  t.throws(() => chosen({ failedIn: withStranger }), { message: /the cases given lack other/ });
  t.same(chosen({ failedIn: withStranger, filters: ['a.*'] }), ['a.1 select']);
});

t.test('--failed-in may name the folder that the run writes to', async (t) => {
  const cwd = scratch(t);
  const faulty = faultySelect(t, 'if (nfds == 33) return errno = EINVAL, -1; return REAL;');
  t.match(await selectcheck(['run', ...faulty, '--filter', 'nfds.generous.*', '--out', 'o'], { cwd }), { status: 1 });
  t.match(await selectcheck(['run', '--failed-in', 'o', '--out', 'o'], { cwd }), { status: 0 });
  t.match(readJson(cwd, 'o/results.json').runs[0].results, { length: 1, 0: { case: 'nfds.generous.33' } });
});
