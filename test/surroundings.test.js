// What the probe inherits, and the system's settings, are reset or make a case skip. Neither makes one fail.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import t from 'tap';
import { load, run } from '../dist/harness/index.js';
import { needs, ROOT, scratch } from './helpers.js';

const cases = await load();
const inherit = join(scratch(t), 'inherit');
execFileSync('cc', [join(ROOT, 'test/native/inherit.c'), '-o', inherit]);
// In a user namespace even root cannot raise a hard limit, and a network namespace has sysctls of its own.
const hasNamespaces = spawnSync('unshare', ['-rn', 'true']).status === 0;
const inNamespace = { skip: hasNamespaces ? needs('prlimit', 'ip').skip : 'needs user namespaces' };

async function check(t, exec, expected) {
  const targets = [{ name: 'custom', cc: ['cc'], exec }];
  const { runs } = await run(cases, { targets, entries: ['select'], filters: Object.keys(expected), thorough: true });
  t.same(
    Object.fromEntries(runs[0].results.map((each) => [each.case, each.linux.reason ?? each.linux.verdict])),
    expected,
  );
}

const passing = (...ids) => Object.fromEntries(ids.map((id) => [id, 'pass']));
const QUEUED = ['handlers.siginfo.thread', 'handlers.siginfo.sigqueue'];
const WRITTEN = ['ready.file.write.data', 'arguments.placed.in-file'];
const lackingUsual = (what, ids) => Object.fromEntries(ids.map((id) => [id, `lacks the usual ${what}`]));

t.test('inherited process state is reset', async (t) => {
  await check(
    t,
    [inherit, 'signals,timers,umask,slack,personality,nice,no-stderr,descriptors'],
    passing('timeout.left-after-signal', 'timeout.expires.1499us', 'signals.fatal.SIGTERM', 'nfds.zero', ...WRITTEN),
  );
});

t.test('a soft limit is raised, and a hard one makes cases skip', inNamespace, async (t) => {
  const limited = (...limits) => ['unshare', '-U', 'prlimit', ...limits];
  const forked = 'signals.interrupts.from-another-process';
  await check(
    t,
    limited('--sigpending=0:', '--fsize=0:', '--nofile=24:', '--stack=100000:'),
    passing(...QUEUED, ...WRITTEN, forked, 'endurance.calls.brief'),
  );
  await check(t, limited('--sigpending=0', '--fsize=0'), {
    ...lackingUsual('RLIMIT_SIGPENDING', QUEUED),
    ...lackingUsual('RLIMIT_FSIZE', WRITTEN),
  });
  await check(t, limited('--nofile=24'), { [forked]: 'lacks high-descriptors', 'timeout.left-after-signal': 'pass' });
});

t.test('a network setting is overridden on the socket, or makes cases skip', inNamespace, async (t) => {
  const withSettings = (settings) => {
    const writes = Object.entries(settings).map(([name, value]) => `echo ${value} >/proc/sys/net/${name}`);
    return ['unshare', '-rn', 'sh', '-ec', `ip link set lo up; ${writes.join('; ')}; exec "$@"`, 'sh'];
  };
  const large = '8000000 30000000 60000000';
  await check(t, withSettings({ 'ipv4/tcp_notsent_lowat': 1, 'ipv4/tcp_syncookies': 2, 'ipv4/tcp_stdurg': 1 }), {
    ...passing('kinds.tcp4.listener-shut'),
    'kinds.tcp4.deferred-accept': 'lacks the usual tcp_syncookies',
    'ready.tcp4.urgent': 'lacks the usual urgent mark',
  });
  await check(t, withSettings({ 'ipv4/tcp_rmem': large, 'ipv4/tcp_wmem': large, 'core/somaxconn': 0 }), {
    ...passing('wake.tcp4.room.blocking', 'wake.tcp4.shut-while-full.blocking'),
    'kinds.tcp4.listener-shut': 'lacks the usual somaxconn',
  });
});
