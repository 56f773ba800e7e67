import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { allSteps } from '../../dist/harness/cases/model.js';
import { chooseTargets, explore, load } from '../../dist/harness/index.js';
import { faultySelect, reporting, scratch } from '../helpers.js';

/** Bounded by scenarios, so that a slow machine only takes longer. */
async function search(flags, scenarios) {
  const [target] = await chooseTargets({ exec: flags[1] });
  return explore({ target, entries: ['select'], seed: 5, seconds: 500, scenarios });
}

/** Returns the calls of the one case that it finds, having run that on both sides. */
async function callsFound(t, fault, title, mostSteps) {
  const flags = faultySelect(t, fault);
  const { discoveries, scenarios } = await search(flags, 140);
  t.equal(scenarios, 140);
  const found = discoveries.find((each) => title.test(each.title));
  t.ok(found, `${title} is among: ${discoveries.map((each) => each.title).join('; ')}`);
  t.ok(found.steps <= mostSteps, found.yaml);
  const file = join(scratch(t), 'found.yaml');
  writeFileSync(file, found.yaml);
  t.equal((await reporting(t, ['run', file])).status, 0, 'it passes on the host');
  t.equal((await reporting(t, ['run', file, ...flags])).status, 1, 'it fails on the fault');
  const [{ steps }] = await load([file]);
  const calls = allSteps(steps).filter(({ op }) => op === 'wait');
  t.ok(
    calls.every(({ expect }) => expect),
    'every call has an expectation',
  );
  return calls;
}

const SLEEPS = '(!t || t->tv_sec > 0)';

t.test('a fault that an interrupted call leaves for the next sleeper is found', async (t) => {
  const fault = `static __thread int stale;
    if (stale && ${SLEEPS}) return stale = 0, errno = EINTR, -1;
    int n = REAL;
    if (n < 0 && errno == EINTR) stale = 1;
    return n;`;
  const calls = await callsFound(t, fault, /EINTR.*\(an earlier call\)/, 9);
  t.match(calls, [{ expect: { linux: [{ errno: 'EINTR' }] } }, { expect: { linux: [{ returns: 1 }] } }]);
  t.equal(calls.length, 2);
});

t.test('a fault that takes two sleepers on one descriptor is found', async (t) => {
  const fault = `static int sleepers[64];
    int mine[64] = {0}, taken = 0;
    for (int fd = 0; r && ${SLEEPS} && fd < nfds && fd < 64; fd++)
      if ((mine[fd] = FD_ISSET(fd, r))) taken |= __sync_fetch_and_add(&sleepers[fd], 1);
    int n = taken ? (errno = EEXIST, -1) : REAL;
    for (int fd = 0; fd < 64; fd++) __sync_fetch_and_sub(&sleepers[fd], mine[fd]);
    return n;`;
  const calls = await callsFound(t, fault, /EEXIST \(a second waiter\)/, 4);
  t.same(calls[0].body, [calls[1]]);
});

t.test('a wake-up that a second waiter takes from the first is found', async (t) => {
  // Each descriptor but a call's lowest has room for one waiter. The one that lost its place is woken only by its other descriptors.
  const fault = `static volatile int latest[64];
    int mine[64] = {0}, lost = 0;
    if (!r || nfds > 64 || !${SLEEPS}) return REAL;
    int lowest = 0;
    while (lowest < nfds && !FD_ISSET(lowest, r)) lowest++;
    fd_set rest = *r;
    for (int fd = 0; fd < nfds; fd++) if (FD_ISSET(fd, r) && fd != lowest) mine[fd] = ++latest[fd];
    int n = REAL;
    for (int fd = 0; n > 0 && fd < nfds; fd++)
      if (mine[fd] && mine[fd] != latest[fd]) lost |= FD_ISSET(fd, r), FD_CLR(fd, &rest);
    if (lost) *r = rest, n = real(nfds, r, w, e, t);
    return n;`;
  const calls = await callsFound(t, fault, /reports the bell.*a second waiter/, 10);
  t.equal(calls.length, 2);
});

t.test('a call that rightly fails is compared', async (t) => {
  const fault = 'int n = REAL; if (n < 0 && errno == EBADF) errno = EIO; return n;';
  const calls = await callsFound(t, fault, /does not fail with EBADF$/, 3);
  t.match(calls, [{ expect: { linux: [{ errno: 'EBADF' }] } }]);
});

t.test('a difference that only an earlier scenario in the process causes is not reported', async (t) => {
  const fault = 'static int calls; return ++calls > 12 ? (errno = ENOMEM, -1) : REAL;';
  t.match(await search(faultySelect(t, fault), 250), { scenarios: 250, discoveries: { length: 0 } });
});
