// Systems that are right, and differ from Linux with glibc on x86-64.
import { join } from 'node:path';
import t from 'tap';
import { chooseTargets, load, run } from '../dist/harness/index.js';
import { preloaded, ROOT } from './helpers.js';

const cases = await load();

async function outcomes(target, entry, filters, profile = 'linux') {
  const { runs } = await run(cases, { targets: [target], entries: [entry], filters, profile });
  return Object.fromEntries(runs[0].results.map((each) => [each.case, each[profile].reason ?? each[profile].verdict]));
}

t.test('where two events are one bit, a case that needs them apart is skipped and the rest pass', async (t) => {
  const ids = [
    'poll.repeated.different',
    'poll.not-open.900',
    'events.hang-up.stays',
    'ready.tcp4.urgent',
    'ready.tcp4.idle',
  ];
  const rows = [
    ['WRNORM=OUT WRBAND=OUT RDNORM=IN RDBAND=IN RDHUP=HUP', { 'events.hang-up.stays': 'lacks distinct-events' }],
    [
      'PRI=IN NVAL=ERR WRBAND=WRNORM',
      { 'ready.tcp4.urgent': 'lacks PRI', 'poll.not-open.900': 'lacks distinct-events' },
    ],
  ];
  for (const [pairs, skips] of rows) {
    const switches = pairs.replace(/\S+/g, '-DSAME_$&');
    const [target] = await chooseTargets({
      cc: `cc -DSC_HAS_URGENT_DATA -include ${join(ROOT, 'test/ports/aliases.h')} ${switches}`,
      libs: '-pthread',
      port: join(ROOT, 'test/fixtures/release-0.1.0/port.c'),
    });
    t.same(await outcomes(target, 'poll', ids), { ...Object.fromEntries(ids.map((id) => [id, 'pass'])), ...skips });
  }
});

t.test('settle sees an error where poll passes over an entry that asks for no input or output', async (t) => {
  const target = preloaded(
    t,
    'int poll(struct pollfd *p, nfds_t n, int ms) { return n == 1 && !(p->events & (POLLIN | POLLOUT | POLLPRI)) ? p->revents = 0 : REAL(poll)(p, n, ms); }',
  );
  // An error that settle does not see leaves POSIX nothing to judge.
  const id = 'ready.udp4.refused';
  t.same(await outcomes(target, 'select', [id], 'posix'), { [id]: 'fail' }, 'Linux does not make it exceptional');
});

t.test('terminals are tested where there is no /dev/ptmx to open', async (t) => {
  const target = preloaded(
    t,
    `#include <string.h>
int open(const char *path, int flags, ...) { return strcmp(path, "/dev/ptmx") ? REAL(open)(path, flags, 0600) : REFUSE(ENOENT); }
int open64(const char *path, int flags, ...) { return open(path, flags); }`,
  );
  t.same(await outcomes(target, 'select', ['ready.pty.slave.idle']), { 'ready.pty.slave.idle': 'pass' });
});

t.test("POSIX lets poll's limit stay put when RLIMIT_NOFILE is lowered", async (t) => {
  const polling = (limit) =>
    preloaded(
      t,
      `int poll(struct pollfd *p, nfds_t n, int ms) { return n > ${limit} ? REFUSE(EINVAL) : REAL(poll)(p, n > 0, ms); }`,
    );
  const ids = ['poll.nfds.limit.above', 'poll.nfds.limit.negative'];
  t.same(Object.values(await outcomes(polling('10000'), 'poll', ids, 'posix')), ['unspecified', 'pass']);
  t.same(Object.values(await outcomes(polling('-1UL'), 'poll', ids, 'posix')), ['unspecified', 'fail']);
});
