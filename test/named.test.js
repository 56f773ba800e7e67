// An entry, a family or a filter that the user named has to yield something by itself.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import * as api from '../dist/harness/index.js';
import { execute, ROOT, scratch, selectcheck } from './helpers.js';

const cases = await api.load();
// It has select and poll, and neither pselect, epoll, signals nor any raw entry.
const port = join(ROOT, 'test/fixtures/release-0.1.0/port.c');
const targets = await api.chooseTargets({ cc: 'cc', libs: '-pthread', port });
const ZERO = 'timeout.zero.idle';
const RAW = 'arguments.timeout.padding';
const run = (options) => api.run(cases, { targets, filters: [ZERO], ...options });
const objections = ({ runs: [only], profile }) => api.objectionsTo(only, profile).map(({ text }) => text);

t.test('a part that the other options leave nothing of is refused', async (t) => {
  const rows = [
    [{ calls: ['select'], entries: ['select', 'ppoll'] }, /--entry ppoll is of the family poll/],
    [{ calls: ['select', 'poll'], entries: ['select'] }, /no case is left for --calls poll under --entry/],
    [{ calls: ['select', 'epoll'], filters: ['macros.*'] }, /no case is left for --calls epoll under --filter/],
    [{ calls: api.CALLS, eachFamily: true, filters: ['macros.*'] }, /no case is left for --calls poll/],
    [{ entries: ['select', 'pselect'], filters: ['macros.*'] }, /no case is left for --entry pselect/],
    [{ entries: ['select'], filters: [ZERO, 'signals.mask-lets-in.*'] }, /mask-lets-in.\* runs on select/],
    [{ entries: ['select'], filters: [ZERO, 'signals.mask-lets-in.SIGHUP'] }, /SIGHUP runs on select/],
  ];
  for (const [selection, message] of rows)
    for (const shard of [undefined, { index: 1, total: 2 }])
      t.throws(() => api.selectCases(cases, { ...selection, shard }), { name: 'InputError', message });
});

t.test('"all" names no family, and the three names do', async (t) => {
  const list = (...calls) => selectcheck(['list', '--filter', 'macros.*', ...calls.map((each) => `--calls=${each}`)]);
  t.match(await list('all', 'poll'), { status: 0 });
  t.match(await list('select,poll,epoll'), { status: 2, stderr: /no case is left for --calls poll/ });
  t.equal(api.exitStatus(await run({ calls: api.CALLS })), 0);
});

t.test('a part that the target lacks exits 3, until a baseline records the lack', async (t) => {
  const rows = [
    [{ entries: ['select', 'pselect'] }, 'for --entry pselect, the target lacks pselect (1 skipped)'],
    [{ entries: ['select', 'sys_pselect6'] }, 'for --entry sys_pselect6, the target lacks the entry sys_pselect6'],
    [{ calls: ['select', 'epoll'] }, 'for --calls epoll, the target lacks epoll (3 skipped)'],
    [{ filters: [ZERO, RAW] }, `for --filter ${RAW}, the target lacks the entry sys_pselect6_time64`],
  ];
  for (const [selection, why] of rows) {
    const results = await run(selection);
    t.same([api.exitStatus(results), objections(results)], [3, [why]]);
    const baseline = await api.readBaseline(join(scratch(t), 'known.yaml'), true);
    t.equal(api.exitStatus(await run({ ...selection, baseline })), 3, 'an empty baseline accepts nothing');
    baseline.update(results);
    const accepted = await run({ ...selection, baseline });
    t.same([api.exitStatus(accepted), api.exitStatus(api.mergeResults([accepted]))], [0, 0]);
  }
});

t.test('a filter whose cases are skipped has its results, so it gates as any skip does', async (t) => {
  const selection = { entries: ['select'], filters: [ZERO, 'timeout.left-after-signal'] };
  t.same([await run(selection), await run({ ...selection, strict: true })].map(api.exitStatus), [0, 1]);
});

t.test("a baseline of select alone does not accept the lack of poll's entry", async (t) => {
  const baseline = await api.readBaseline(join(scratch(t), 'known.yaml'), true);
  baseline.update(await run({}));
  t.equal(api.exitStatus(await run({ entries: ['select', 'sys_ppoll'], baseline })), 3);
});

t.test('under POSIX a raw entry may stand witness, but a family has to be judged', async (t) => {
  const onHost = (selection) => api.run(cases, { filters: [ZERO], profile: 'posix', ...selection });
  t.equal(api.exitStatus(await onHost({ entries: ['select', 'sys_pselect6'] })), 0);
  t.match(objections(await onHost({ calls: ['select', 'epoll'] })), [/^for --calls epoll, POSIX leaves/]);
});

t.test('a shard is excused, and the merged run is not', async (t) => {
  const statuses = async (filters) => {
    const parts = [];
    for (const index of [1, 2]) parts.push(await run({ filters, shard: { index, total: 2 } }));
    return [...parts, api.mergeResults(parts), api.mergeResults(parts.toReversed())].map(api.exitStatus);
  };
  t.same(await statuses([ZERO, RAW]), [0, 0, 3, 3]);
  t.same(await statuses([`{${ZERO},${RAW}}`]), [0, 0, 0, 0]);
});

t.test('a bundle carries the names into its log', async (t) => {
  const cwd = scratch(t);
  const long = `{${RAW},${'x'.repeat(2000)}}`;
  const selection = ['--calls', 'select,epoll', '--filter', ZERO, '--filter', long];
  t.match(await selectcheck(['bundle', 'b', '--port', port, ...selection], { cwd }), { status: 0 });
  execFileSync('sh', ['-c', 'cc b/*.c -o probe -pthread'], { cwd });
  const input = (await execute(join(cwd, 'probe'), [])).stdout;
  const judged = await selectcheck(['judge', '-', '--out', 'o'], { cwd, input });
  t.equal(judged.status, 3);
  t.match(objections(JSON.parse(readFileSync(join(cwd, 'o/results.json'), 'utf8'))), {
    length: 2,
    0: /^for --calls epoll, the target lacks/,
    1: /^for --filter \{arguments.timeout.padding,x+\.\.\. .*lacks the entry/,
  });
  t.match(await selectcheck(['report', '--gate', 'o', '--out', 'merged'], { cwd }), { status: 3 });
  const accepting = ['judge', '-', '--out', 'o', '--baseline', 'known.yaml', '--update-baseline'];
  t.match(await selectcheck(accepting, { cwd, input }), { status: 0 });
});

t.test('explore refuses a named entry that it would not use', async (t) => {
  const explore = (options) => api.explore({ target: targets[0], scenarios: 1, ...options });
  await t.rejects(explore({ calls: ['select'], entries: ['select', 'poll'] }), { message: /--calls leaves out/ });
  await t.rejects(explore({ entries: ['select', 'sys_pselect6'] }), { message: /^sys_pselect6 is named/ });
});
