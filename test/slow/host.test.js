import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { load, run } from '../../dist/harness/index.js';
import {
  BIN,
  EXAMPLES,
  execute,
  needs,
  readJson,
  reporting,
  ROOT,
  scratch,
  verdicts,
  withVerdict,
} from '../helpers.js';

const host = await reporting(t, ['run']);

t.test('this kernel and libc do what the suite says that Linux does', async (t) => {
  t.same(verdicts([...withVerdict(host.results, 'fail'), ...withVerdict(host.results, 'error')]), []);
  t.equal(host.status, 0);
  t.same(readdirSync(host.out).sort(), [
    'findings.json',
    'junit.xml',
    'report.html',
    'report.md',
    'results.json',
    'results.tap',
  ]);
  t.match(host.file, {
    format: 1,
    runs: [{ target: { name: 'host', kernel: /^Linux /, libc: String, capabilities: Array } }],
  });
  t.match(
    readFileSync(join(host.out, 'report.md'), 'utf8'),
    /## Failures[^]*## Where Linux departs from POSIX[^]*regular file[^]*## Where the manual is wrong[^]*RLIMIT_NOFILE/,
  );
});

t.test("under POSIX it fails in Linux's known departures, and in nothing else", async (t) => {
  const departures = [
    /^nfds\.above-setsize\./,
    /^errors\.unopened\.past-table/,
    /^ready\.file\./,
    /^ready\.(tcp|udp)[46]\.(refused|reset|full-and-reset)$/,
    /^ready\.tcp[46]\.urgent-read$/,
    /^timeout\.left-after-(signal|interrupted-sleep|ebadf)$/,
  ];
  const failing = withVerdict(host.results, 'fail', 'posix').map((result) => result.case);
  t.same(
    departures.filter((pattern) => !failing.some((id) => pattern.test(id))),
    [],
  );
  t.same(
    failing.filter((id) => !departures.some((pattern) => pattern.test(id))),
    [],
  );
  t.match(await reporting(t, ['run', '--profile', 'posix', '--filter', 'ready.file.*']), {
    status: 1,
    stdout: /^A regular file is not exceptional/,
  });
});

t.test('the standalone probe gives the verdicts that the addon does', async (t) => {
  const standalone = await reporting(t, ['run', '--cc', 'cc']);
  t.equal(standalone.file.runs[0].target.frontEnd, 'standalone');
  t.same(verdicts(standalone.results), verdicts(host.results));
});

t.test('so does a run that inherits a hostile process state', async (t) => {
  const out = scratch(t);
  const hostile = `
import os, resource, signal, sys
resource.setrlimit(resource.RLIMIT_NOFILE, (64, resource.getrlimit(resource.RLIMIT_NOFILE)[1]))
for fd in (5, 30, 40, 63): os.dup2(2, fd)
for number in (signal.SIGUSR1, signal.SIGALRM, signal.SIGHUP, signal.SIGPIPE): signal.signal(number, signal.SIG_IGN)
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR2, signal.SIGTERM, signal.SIGRTMIN])
os.close(0)
os.setsid()
os.execv(sys.argv[1], sys.argv[1:])`;
  const topics = ['errors.*', 'nfds.*', 'notes.*', 'signals.*', 'sets.*'];
  await execute('python3', [
    '-c',
    hostile,
    process.execPath,
    BIN,
    'run',
    '--target',
    'host',
    '--cc',
    'cc',
    '--out',
    out,
    ...topics.flatMap((topic) => ['--filter', topic]),
  ]);
  const expected = verdicts(host.results.filter((result) => topics.includes(`${result.case.split('.')[0]}.*`)));
  t.same(
    readJson(out, 'results.json').runs.map(({ results }) => verdicts(results)),
    [expected, expected],
  );
});

t.test(
  'an ordinary user has no failure either',
  process.getuid() === 0 ? needs('setpriv') : { skip: 'this is one' },
  async (t) => {
    // The checkout may lie where only root can read, so only the probe changes user.
    const folder = scratch(t, {
      'drop.sh':
        '#!/bin/sh\nhere=$(dirname "$0")\ncp -n "$1" "$here/probe.$$" && TMPDIR=/tmp exec setpriv --reuid=65534 --regid=65534 --clear-groups "$here/probe.$$"\n',
    });
    chmodSync(folder, 0o755);
    const { status, results } = await reporting(t, ['run', '--exec', join(folder, 'drop.sh')]);
    t.same(verdicts([...withVerdict(results, 'fail'), ...withVerdict(results, 'error')]), []);
    t.equal(status, 0);
  },
);

t.test('the example cases pass, and fail when an expectation is changed', async (t) => {
  t.match(await reporting(t, ['run', EXAMPLES]), { status: 0, stdout: /Linux {2}\d+ pass, 0 fail\n/ });
  const text = readFileSync(EXAMPLES, 'utf8');
  for (const [from, to] of [
    ['returns: 1', 'returns: 2'],
    ['read: [busy] ', 'read: [idle] '],
    ['EINTR', 'EBADF'],
    ['reduced', 'unchanged'],
  ]) {
    const folder = scratch(t, { 'changed.yaml': text.replace(from, to) });
    t.match(
      await reporting(t, ['run', folder]),
      { status: 1, stdout: /FAIL example\.\S+ .* on host .*changed.yaml:\d+\n {2}select\(/ },
      to,
    );
  }
});

t.test("a run through the API leaves Node's own state alone", async (t) => {
  const cases = await load([join(ROOT, 'cases/signals/mask.yaml'), join(ROOT, 'cases/nfds/limits.yaml')]);
  const state = () => [
    readFileSync('/proc/self/status', 'utf8').match(/^(Sig(Blk|Ign|Cgt)|FDSize).*/gm),
    readFileSync('/proc/self/limits', 'utf8'),
    readdirSync('/proc/self/fd').length,
    process.cwd(),
  ];
  await run(cases.slice(0, 1));
  const before = state();
  const { runs } = await run(cases);
  t.same(withVerdict(runs[0].results, 'fail'), []);
  t.same(state(), before);
});
