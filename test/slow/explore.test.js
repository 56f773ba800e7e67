import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import t from 'tap';
import { caseOf } from '../../dist/harness/explore/compare.js';
import { scenarios } from '../../dist/harness/explore/scenario.js';
import { trialOf } from '../../dist/harness/explore/shrink.js';
import { ENTRIES, load } from '../../dist/harness/index.js';
import { faultySelect, needs, reporting, scratch, SEEDED, selectcheck } from '../helpers.js';

/** Bounded by scenarios, so that a slow machine only takes longer. */
async function explore(t, scenarioCount, ...args) {
  const out = scratch(t);
  const finished = await selectcheck([
    'explore',
    '--seed',
    '5',
    '--seconds',
    '500',
    '--scenarios',
    String(scenarioCount),
    '--out',
    out,
    ...args,
  ]);
  return { ...finished, out, files: readdirSync(out) };
}

t.test('every scenario is a valid case', async (t) => {
  t.doesNotThrow(() =>
    fc.assert(
      fc.property(scenarios(ENTRIES), (scenario) => caseOf(trialOf(scenario)) !== undefined),
      { ...SEEDED, numRuns: 1000 },
    ),
  );
});

t.test('host against itself has no difference', async (t) => {
  t.match(await explore(t, 500, '--cc', 'cc'), {
    status: 0,
    stdout: /0 divergences in 500 scenarios/,
    files: { length: 0 },
  });
});

t.test("musl's timeout is found once, shrunk, and written as a case", needs('musl-gcc'), async (t) => {
  const { status, stdout, out, files } = await explore(t, 200, '--target', 'musl');
  t.equal(status, 1);
  t.match(stdout, /FOUND .*does not write back the time left/);
  t.ok(files.length <= 2 && (await load([out])).every(({ steps }) => steps.length <= 6));
});

const LOSES_TIME_LEFT = 'struct timeval copy; if (t && t->tv_sec == 0) copy = *t, t = &copy;';
const HIDES_HIGH_BITS = 'if (nfds > 200 && nfds < 1025 && t && !t->tv_sec && !t->tv_usec) return errno = ENOMEM, -1;';

t.test('what it writes passes on the reference, fails on the target, and repeats with its seed', async (t) => {
  const target = [...faultySelect(t, `${HIDES_HIGH_BITS} ${LOSES_TIME_LEFT} return REAL;`), '--entry', 'select'];
  const first = await explore(t, 200, ...target);
  t.match(first.stdout, /does not write back the time left/);
  t.match(first.stdout, /fails with ENOMEM/);
  t.equal((await reporting(t, ['run', first.out])).status, 0);
  t.same(
    new Set((await reporting(t, ['run', first.out, ...target])).results.map(({ linux }) => linux.verdict)),
    new Set(['fail']),
  );
  const [{ id, file }] = await load([first.out]);
  t.equal((await selectcheck(['repro', id, file, '--run', ...target])).status, 1);
  const contents = ({ out, files }) => files.map((name) => readFileSync(join(out, name), 'utf8'));
  t.same(contents(await explore(t, 200, ...target)), contents(first));

  const baseline = join(scratch(t), 'known.yaml');
  await reporting(t, [
    'run',
    '--filter',
    'timeout.left-after-expiry.*',
    '--baseline',
    baseline,
    '--update-baseline',
    ...target,
  ]);
  const second = await explore(t, 200, ...target, '--baseline', baseline);
  t.notMatch(second.stdout, /time left/, 'a baseline explains its own fault');
  t.match(second.stdout, /fails with ENOMEM/, 'and hides no other');
});

t.test("a baseline explains a fault of poll's too", async (t) => {
  const cwd = scratch(t, {
    'fault.c': `#include <errno.h>
#include <poll.h>
int __real_poll(struct pollfd *, nfds_t, int);
int __wrap_poll(struct pollfd *fds, nfds_t count, int timeout) {
  return timeout == 1 ? (errno = ENOMEM, -1) : __real_poll(fds, count, timeout);
}
`,
  });
  const target = ['--cc', `cc -U_FORTIFY_SOURCE -Wl,--wrap=poll ${join(cwd, 'fault.c')}`, '--entry', 'poll'];
  t.match((await explore(t, 200, ...target)).stdout, /fails with ENOMEM/);
  const baseline = ['--baseline', join(cwd, 'known.yaml')];
  await reporting(t, ['run', '--filter', 'timeout.*', ...baseline, '--update-baseline', ...target]);
  t.match(await explore(t, 200, ...target, ...baseline), { status: 0, files: { length: 0 } });
});

t.test('a written case pauses for longer than the search does', async (t) => {
  const target = faultySelect(
    t,
    'int n = REAL; for (int fd = 3; r && fd < nfds && fd < 64; fd++) ' +
      'if (n > 0 && FD_ISSET(fd, r) && isatty(fd)) FD_CLR(fd, r), n--; return n;',
  );
  const { out, files } = await explore(t, 400, ...target, '--entry', 'select');
  const pauses = files.flatMap((name) => readFileSync(join(out, name), 'utf8').match(/pause: \w+/g) ?? []);
  t.same(new Set(pauses), new Set(['pause: 25ms']));
});

t.test('a difference that does not repeat is not reported', async (t) => {
  const target = faultySelect(
    t,
    'unsigned char luck; getentropy(&luck, 1); if (luck < 8) return errno = ENOMEM, -1; return REAL;',
  );
  t.equal((await explore(t, 400, ...target, '--entry', 'select')).status, 0);
});
