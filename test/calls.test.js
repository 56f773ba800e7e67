// poll and epoll as options: what is selected, how their answers are judged, and that select does not rest on them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import * as api from '../dist/harness/index.js';
import { execute, preloaded, reporting, scratch, selectcheck, verdicts } from './helpers.js';

const builtIn = await api.load();
const entriesOf = (cases) => [...new Set(cases.flatMap(({ entries }) => entries))];
const isSelects = (entry) => entry.includes('select');
const resultsOn = async (target, options, cases = builtIn) =>
  (await api.run(cases, { targets: [target], ...options })).runs[0].results;
const POLL = 'int poll(struct pollfd *p, nfds_t n, int ms)';

t.jobs = 2;

t.test('only select runs unless other calls are asked for', async (t) => {
  t.ok(entriesOf(api.selectCases(builtIn, { filters: ['*'] })).every(isSelects));
  t.ok(entriesOf(builtIn).every(isSelects), 'also for a program that takes the entries as loaded');
  const polls = api.selectCases(builtIn, { calls: ['poll'] });
  t.same(entriesOf(polls).sort(), ['poll', 'ppoll', 'sys_poll', 'sys_ppoll', 'sys_ppoll_time64']);
  t.same(api.selectCases(polls), polls, 'a selection can be run as it is');
  t.same(entriesOf(api.selectCases(builtIn, { entries: ['epoll_pwait'] })), ['epoll_pwait']);
  t.throws(() => api.selectCases(builtIn, { filters: ['ready.*', 'epoll.*'] }), /add --calls .*epoll$/);
  t.throws(() => api.selectCases(builtIn, { calls: ['kqueue'] }), api.InputError);
  t.match(await selectcheck(['list', '--calls', 'poll,kqueue']), { status: 2, stderr: /no calls "kqueue"/ });
});

t.test("a user's case runs on the family that it is written for", async (t) => {
  const written = (header, wait) =>
    `{ id: a, title: t, ${header} steps: [channel: [r, w], wait: { ${wait}, timeout: 0 }] }`;
  const runsOn = async (header, wait, selection) =>
    entriesOf(api.selectCases(await api.parseCases(written(header, wait)), selection)).filter(
      (e) => !e.startsWith('sys_'),
    );
  const all = { calls: api.CALLS };
  t.same(await runsOn('', 'read: [r]', all), ['select', 'pselect']);
  t.same(await runsOn('entries: [libc],', 'read: [r]', all), ['select', 'pselect']);
  t.same(await runsOn('entries: [ppoll],', 'read: [r]'), ['ppoll']);
  t.same(await runsOn('calls: [poll],', 'read: [r]'), ['poll', 'ppoll']);
  t.same(await runsOn('', 'watch: [r: [IN, ET]], mask: []'), ['epoll_pwait', 'epoll_pwait2']);
  t.same(await runsOn('calls: all,', 'read: [r]'), ['select', 'pselect']);
  t.same(await runsOn('calls: all,', 'read: [r], nfds: 9', all), ['select', 'pselect']);
  t.equal((await runsOn('calls: all,', 'read: [r]', all)).length, 7);
  const refusals = [
    ['calls: [poll],', 'read: [r], nfds: 9', /no entry of poll is left/],
    ['', 'watch: [x: [IN]]', /no descriptor is named "x"/],
    ['', 'watch: [r: [POLLIN]]', /POLLIN/],
    ['', 'watch: [r: [IN]], read: [r]', /sets, or else "watch"/],
    ['', 'watch: [r]', /one descriptor with its events/],
  ];
  for (const [header, wait, message] of refusals) await t.rejects(api.parseCases(written(header, wait)), message, wait);
});

t.test('a run names the entries and requirements of its own families', async (t) => {
  const run = (...flags) => reporting(t, ['run', '--filter', 'ready.pipe.read-end.writer-gone', ...flags]);
  const [plain, all] = [await run(), await run('--calls', 'all')];
  t.same([plain.status, all.status], [0, 0]);
  t.ok(plain.file.runs[0].target.entries.every(isSelects));
  t.same([...new Set(plain.file.requirements.map(({ calls }) => calls))], [undefined]);
  t.same([...new Set(all.file.requirements.map(({ calls }) => calls))], [undefined, 'poll', 'epoll']);
  t.match(all.results.find(({ entry }) => entry === 'poll').observed[0], { outcome: '1 {it: HUP}' });
});

t.test('a wrong event is named, and blamed on its layer', async (t) => {
  const target = preloaded(
    t,
    `${POLL} { int r = REAL(poll)(p, n, ms); if (n && p->revents & POLLHUP) p->revents |= p->events & POLLIN; return r; }`,
  );
  const results = await resultsOn(target, { calls: ['poll'], filters: ['ready.pipe.read-end.writer-gone'] });
  t.match(results[0], {
    entry: 'poll',
    layer: 'libc',
    linux: {
      findings: [{ aspect: 'events', expected: '{it: HUP}', got: '{it: IN|HUP}', symptom: /POLLIN is wrongly set/ }],
    },
  });
  t.has(results[0].linux.findings[0], { stray: [{ value: 'POLLIN', descriptor: 'it' }] });
  t.same(results[0].linux.findings[0].missing, []);
  t.ok(results.slice(1).every(({ linux }) => linux.verdict === 'pass'));
});

t.test('what is shown as observed is what the call returned, optional events included', async (t) => {
  const { stdout } = await reporting(t, [
    'run',
    '--calls',
    'poll',
    '--profile',
    'posix',
    '--filter',
    'events.hang-up.socket',
  ]);
  t.match(stdout, 'got: {it: OUT|HUP}');
});

t.test('a hang-up that puts a descriptor in no set does not pass for a timeout', async (t) => {
  const target = preloaded(
    t,
    `${POLL} { int r = REAL(poll)(p, n, ms); return r || p->events != POLLPRI ? r : (p->revents = POLLHUP, 1); }`,
  );
  const cases = await api.parseCases(
    '{ id: a, title: t, entries: [poll], steps: [pipe: [r, w], { wait: { except: [r], timeout: 1ms }, expect: { returns: 0 } }] }',
  );
  t.match(await resultsOn(target, {}, cases), [{ linux: { findings: [{ aspect: 'events', got: '{r: HUP}' }] } }]);
});

t.test('POLLWRNORM may be another name for POLLOUT', async (t) => {
  const header = '#define _GNU_SOURCE 1\n#include <poll.h>\n#undef POLLWRNORM\n#define POLLWRNORM POLLOUT\n';
  const cc = ['cc', '-w', '-include', join(scratch(t, { 'alias.h': header }), 'alias.h')];
  const filters = ['ready.eventfd.*', 'ready.pipe.*', 'poll.repeated.*', 'events.wakes.pipe.*'];
  const results = await resultsOn({ name: 'alias', cc }, { entries: ['poll'], filters });
  t.ok(results.length > 20);
  t.same(
    results.filter(({ linux }) => linux.verdict !== 'pass').map((result) => `${result.case} ${result.linux.verdict}`),
    ['events.wakes.pipe.WRNORM skip'],
  );
});

t.test('an edge that wakes every waiter is counted', async (t) => {
  const level =
    'int epoll_ctl(int e, int op, int fd, struct epoll_event *v) { v->events &= ~EPOLLET; return REAL(epoll_ctl)(e, op, fd, v); }';
  const results = await resultsOn(preloaded(t, `#include <sys/epoll.h>\n${level}`), {
    calls: ['epoll'],
    filters: ['epoll.waiters.edge'],
  });
  t.match(results, [
    { linux: { findings: [{ aspect: 'woken', expected: '1', got: '4' }] } },
    { linux: { verdict: 'pass' } },
  ]);
});

t.test("with a broken poll, select's cases get their verdicts and poll's fail", async (t) => {
  const options = { entries: ['select', 'poll'], filters: ['ready.{tcp4.data,pty.slave.line}'] };
  const expected = ['ready.tcp4.data', 'ready.pty.slave.line'].flatMap((id) => [
    `${id} select pass pass`,
    `${id} poll fail unspecified`,
  ]);
  const bodies = [
    'return REFUSE(ENOSYS);',
    'return 0;',
    'abort();',
    'for (nfds_t i = 0; i < n; i++) p[i].revents = p[i].events; return n;',
  ];
  for (const body of bodies)
    t.same(verdicts(await resultsOn(preloaded(t, `${POLL} { ${body} }`), options)), expected, body);
  const hanging = await resultsOn(preloaded(t, `${POLL} { for (;;) pause(); }`), { ...options, entries: ['select'] });
  t.same(verdicts(hanging), [expected[0], expected[2]]);
});

t.test('a poll that does not link is a failure, and a target with no epoll skips it', async (t) => {
  const options = { entries: ['select', 'poll', 'epoll_wait'], filters: ['ready.tcp4.data'] };
  const unlinked = await resultsOn(
    { name: 'unlinked', cc: ['cc', '-O0', '-Wl,--wrap=poll', '-DSC_NO_EVENTS'] },
    options,
  );
  t.match(unlinked, [
    { linux: { verdict: 'pass' } },
    { linux: { findings: [{ aspect: 'entry', got: 'does not link' }] } },
    { linux: { verdict: 'skip', reason: 'lacks epoll' } },
  ]);
});

t.test('a baseline keeps what it knows of the families that a run leaves out', async (t) => {
  const file = join(scratch(t), 'known.yaml');
  const target = preloaded(t, `${POLL} { return 0; }`);
  const update = async (calls) => {
    const baseline = await api.readBaseline(file, true);
    baseline.update(
      await api.run(builtIn, { targets: [target], calls, filters: ['ready.pipe.read-end.data'], baseline }),
    );
    return readFileSync(file, 'utf8');
  };
  const whole = await update(api.CALLS);
  t.match(whole, / on .*poll/);
  t.equal(await update(['select']), whole);
});

t.test('a bundle holds the calls that were asked for, and its log is judged', async (t) => {
  const folder = scratch(t);
  const filters = ['--filter', 'epoll.edge.pipe', '--filter', 'poll.repeated.first'];
  t.equal((await selectcheck(['bundle', folder, '--calls', 'all', ...filters])).status, 0);
  t.equal((await execute('sh', ['-c', 'cc *.c -pthread -o probe && ./probe > log'], { cwd: folder })).status, 0);
  const { status, results } = await reporting(t, ['judge', join(folder, 'log')]);
  t.equal(status, 0);
  t.same(
    [...new Set(results.map((result) => `${result.case} ${result.linux.verdict}`))],
    ['epoll.edge.pipe pass', 'poll.repeated.first pass'],
  );
});
