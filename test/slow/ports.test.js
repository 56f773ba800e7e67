// The way from a system that is not POSIX to a judged log, as docs/porting.md gives it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { chooseTargets, exitStatus, judge, load, mergeResults, run, selectCases } from '../../dist/harness/index.js';
import { writeBundle } from '../../dist/harness/index.js';
import { execute, ROOT, scratch, selectcheck, withVerdict } from '../helpers.js';

const TINY = join(ROOT, 'test/ports');
const PORT = join(TINY, 'port.c');
const STRICT = ['-Wall', '-Wextra', '-Werror', `-I${TINY}`];
const NEED_A_HELPER = ['wake.tcp4.data.*', 'timeout.left-after-waking.fraction'];
const FILTERS = ['macros.*', 'errors.*', 'sets.*', 'nfds.*', 'timeout.expires.1499us', ...NEED_A_HELPER];
const all = await load();
const cases = selectCases(all, { filters: FILTERS, entries: ['select'] });
t.jobs = 2;

const idsWith = (results, verdict, profile) => withVerdict(results, verdict, profile).map((result) => result.case);

function checkSound(t, { runs: [{ results, incomplete }] }, { profile = 'posix', hasHelpers = true } = {}) {
  t.notOk(incomplete);
  t.same([...idsWith(results, 'fail', profile), ...idsWith(results, 'error')], []);
  const passed = idsWith(results, 'pass');
  for (const id of ['timeout.expires.1499us', 'errors.ebadf.read.timed']) t.ok(passed.includes(id), id);
  for (const { id } of selectCases(all, { filters: NEED_A_HELPER })) t.equal(passed.includes(id), hasHelpers, id);
}

async function logOf(t, folder, flags) {
  const sources = ['main.c', 'fortified.c', 'built_in_plan.c', join(TINY, 'tiny.c')];
  const built = await execute('cc', [...STRICT, ...flags, ...sources, '-o', 'probe'], { cwd: folder });
  t.equal(built.stderr, '');
  return (await execute('./probe', [], { cwd: folder })).stdout;
}

function bundleLog(t, flags, chosen = cases) {
  const folder = scratch(t);
  writeBundle(chosen, folder, { port: PORT });
  return logOf(t, folder, flags);
}

t.test('run --port, with threads and a set of 64 that starts at 100', async (t) => {
  const cc = ['cc', '-O0', '-DTINY_THREADS', ...STRICT].join(' ');
  const targets = await chooseTargets({ cc, libs: `${TINY}/tiny.c -pthread`, port: PORT });
  checkSound(t, await run(cases, { targets }));
});

t.test('a bundle, with threads and a set of 256', async (t) => {
  checkSound(t, await judge(await bundleLog(t, ['-DTINY_THREADS', '-DTINY_FD_SETSIZE=256', '-pthread']), all));
});

t.test('a bundle without threads', async (t) => {
  checkSound(t, await judge(await bundleLog(t, []), all), { hasHelpers: false });
});

t.test('a fault in the port is found', async (t) => {
  const log = await bundleLog(t, ['-DTINY_FORGETS_WRITERS'], selectCases(cases, { filters: ['sets.*'] }));
  t.equal(exitStatus(await judge(log, all, { profile: 'posix' })), 1);
});

t.test('cases on urgent data are skipped where the port has none', async (t) => {
  const chosen = selectCases(all, { filters: ['wake.tcp4.urgent.*'], entries: ['select'] });
  const log = await bundleLog(t, ['-DTINY_THREADS', '-DSC_NO_URGENT_DATA', '-pthread'], chosen);
  const reasons = (await judge(log, all)).runs[0].results.map(({ linux }) => linux.reason);
  t.same(reasons, ['lacks urgent-data', 'lacks urgent-data']);
});

t.test('the logs of bundled shards show that one is missing', async (t) => {
  const parts = [];
  for (const shard of ['1/2', '2/2']) {
    const folder = scratch(t);
    await selectcheck(['bundle', folder, '--port', PORT, '--filter', 'errors.ebadf.read.*', '--shard', shard]);
    parts.push(await judge(await logOf(t, folder, []), all));
  }
  t.equal(exitStatus(mergeResults(parts)), 0);
  const half = mergeResults(parts.slice(0, 1));
  t.equal(exitStatus(half), 3);
  t.match(half.runs[0].incomplete.cause, 'shard 2/2 is missing');
});

for (const [flags, lacks] of [
  ['-DSC_NO_PIPES', ['pipes']],
  ['-DNO_PIPE', ['pipes']],
  ['-DNO_PIPE -DONLY_TCP', ['pipes', 'unix-sockets']],
  ['-DONLY_TCP', ['unix-sockets']],
  ['-DCROWDED', []],
]) {
  t.test(`the default port with ${flags}`, async (t) => {
    const targets = await chooseTargets({ cc: `cc -O0 ${flags}`, libs: join(TINY, 'sparse.c') });
    const results = await run(cases, { targets });
    checkSound(t, results, { profile: 'linux' });
    for (const lack of lacks) t.notOk(results.runs[0].target.capabilities.includes(lack), lack);
  });
}

t.test("the manual's example is the lwIP port", async (t) => {
  const [manual, port] = ['docs/porting.md', 'ports/lwip/port.c'].map((name) => readFileSync(join(ROOT, name), 'utf8'));
  t.ok(manual.includes(port));
});
