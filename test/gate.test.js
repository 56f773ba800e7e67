import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import t from 'tap';
import { Parser } from 'tap-parser';
import { diffRuns, exitStatus, isWorse, judge, load, mergeResults, render, run } from '../dist/harness/index.js';
import { ROOT, scratch, selectcheck } from './helpers.js';
import { failing, lacking, PASS, result, resultsOf, runOf } from './made-up.js';

const passes = result('a', PASS);
const skips = (coverage) => result('b', lacking('signals'), { coverage });
const fixed = (more) => result('c', PASS, { baseline: { status: 'fixed', observed: 'x', ...more } });
const shard = (index, selection) => ({ shards: [{ index, total: 2, selection }] });
const strict = { strict: true };

t.test('the exit status, JUnit and TAP agree, and every report says why', async (t) => {
  const rows = [
    [0, [runOf([passes, skips()])]],
    [0, [runOf([skips('accepted')], {}, strict)]],
    [0, [runOf([skips()], {}, shard(1))]],
    [0, [runOf([fixed({ intermittent: true })], {}, strict)]],
    [3, [], /nothing judged.*hold no run/],
    [3, [runOf([])], /nothing judged.*no results/],
    [3, [runOf([skips()])], /nothing judged.*lacks signals/],
    [3, [runOf([passes]), runOf([skips()], { name: 'other' })], /nothing judged/],
    [3, [runOf([result('a', { verdict: 'unspecified' })])], /nothing judged.*unspecified/],
    [3, [runOf([passes, skips('lost')])], /coverage lost.*signals.*--update-baseline/],
    [3, [runOf([passes], {}, { baseline: { lostEntries: ['pselect'] } })], /coverage lost.*the entry pselect/],
    [1, [runOf([passes, skips()], {}, strict)], /strict.*signals/],
    [1, [runOf([fixed()], {}, strict)], /strict.*now passing: c select/],
  ];
  for (const [status, runs, why] of rows) {
    const results = resultsOf(...runs);
    const { failures, errors } = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(
      render(results, 'junit'),
    ).testsuites;
    const [, tap] = Parser.parse(render(results, 'tap'), { strict: true }).find(([kind]) => kind === 'complete');
    t.same(
      [exitStatus(results), failures === '0' && errors === '0', tap.ok, tap.count],
      [status, status === 0, status === 0, tap.plan.end],
    );
    if (why) for (const format of ['pretty', 'markdown', 'junit', 'tap']) t.match(render(results, format), why, format);
  }
});

t.test('a failure in company is shown, and does not gate', async (t) => {
  const results = resultsOf(runOf([result('a', PASS, { company: ['earlier.case select'], voided: ['a stale bit'] })]));
  t.equal(exitStatus(results), 0);
  for (const format of ['pretty', 'markdown', 'junit', 'tap'])
    t.match(render(results, format), 'shared process after earlier.case select: a stale bit', format);
});

t.test('merging gates the whole, in any order', async (t) => {
  const statuses = (...runs) =>
    [runs, runs.toReversed()].map((order) => exitStatus(mergeResults(order.map((each) => resultsOf(each)))));
  const known = result('a', failing('1'), { baseline: { status: 'known', observed: 'x' } });
  t.same(statuses(runOf([skips()], {}, shard(1)), runOf([], {}, shard(2))), [3, 3]);
  t.same(statuses(runOf([skips()], {}, shard(1)), runOf([passes], {}, shard(2, 'new'))), [0, 0]);
  t.same(statuses(runOf([skips('lost')], {}, shard(1)), runOf([passes], {}, shard(2))), [3, 3]);
  t.same(statuses(runOf([known]), runOf([result('a', failing('2'))])), [1, 1]);
  t.same(statuses(runOf([passes]), runOf([result('a', { verdict: 'error' })])), [3, 3]);
  t.same(statuses(runOf([passes], {}, shard(1)), runOf([fixed()], { kernel: 'Other 1' }, shard(2))), [3, 3]);
  const underPosix = { ...resultsOf(runOf([result('d', failing('1'), { posix: PASS })])), profile: 'posix' };
  t.equal(mergeResults([underPosix, resultsOf(runOf([passes]))]).profile, 'linux');
});

t.test('shards of different selections are refused', async (t) => {
  const cases = await load();
  const part = (index, filter) =>
    run(cases, { filters: [filter], entries: ['select'], shard: { index, total: 2 }, jobs: 1 });
  const [one, two, other] = [await part(1, 'sets.idle*'), await part(2, 'sets.idle*'), await part(2, 'timeout.zero.*')];
  t.equal(exitStatus(mergeResults([two, one])), 0);
  t.throws(() => mergeResults([one, other]), { name: 'InputError', message: /different selections/ });
  t.throws(() => mergeResults([mergeResults([one]), other]), { message: /different selections/ });
});

t.test('diff counts lost coverage as a regression', async (t) => {
  const worse = (before, after) => diffRuns(runOf(before), runOf(after), 'linux').some(isWorse);
  const skipped = result('a', lacking('x'));
  t.same(
    [worse([passes], [skipped]), worse([passes], []), worse([skipped], []), worse([], [passes])],
    [true, true, false, false],
  );
  const files = {
    both: resultsOf(runOf([passes]), runOf([passes], { name: 'musl' })),
    one: resultsOf(runOf([passes])),
    cut: resultsOf(runOf([passes], {}, { incomplete: { cause: 'interrupted', missing: ['z'] } })),
  };
  const cwd = scratch(t, Object.fromEntries(Object.entries(files).map(([name, file]) => [name, JSON.stringify(file)])));
  t.match(await selectcheck(['diff', 'both', 'one'], { cwd }), { status: 1, stdout: /musl is missing/ });
  t.match(await selectcheck(['diff', 'one', 'cut'], { cwd }), { status: 1, stdout: /incomplete/ });
});

t.test('a failed run leaves no older results to be gated as its own', async (t) => {
  const cwd = scratch(t, { 'a/results.json': JSON.stringify(resultsOf(runOf([passes, skips()]))) });
  const gate = (...more) => selectcheck(['report', '--gate', 'a', '--out', 'o', ...more], { cwd });
  const runInto = (...more) => selectcheck(['run', '--filter', 'nfds.zero', '--out', 'a', ...more], { cwd });
  t.same([(await gate()).status, (await gate('--strict')).status], [0, 1]);
  t.match(await runInto('--filter', 'singals.*'), { status: 2, stderr: /no case matches singals/ });
  t.match(await gate(), { status: 2, stderr: /results.json is outdated/ });
  writeFileSync(join(cwd, 'a/junit.xml'), 'green');
  t.match(await runInto('--cc', 'false'), { status: 3 });
  t.match(await gate(), { status: 3, stderr: /incomplete/ });
  t.match(readFileSync(join(cwd, 'a/junit.xml'), 'utf8'), /errors="1"/);
});

t.test('a log with two runs is refused', async (t) => {
  const [log, cases] = [readFileSync(join(ROOT, 'test/fixtures/format-1/probe.log'), 'latin1'), await load()];
  const cutOff = log.slice(0, log.lastIndexOf('@sc probe bye'));
  const headless = log.slice(log.indexOf('\n'));
  for (const text of [log + log, cutOff + log, log + headless, log + log.slice(0, log.indexOf('\n') + 1)])
    await t.rejects(judge(text, cases), { name: 'InputError', message: /two runs/ });
  t.equal((await judge(cutOff, cases)).runs[0].incomplete, undefined);
});
