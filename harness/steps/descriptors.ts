import { type Member, parseNumber } from '../cases/values.js';
import { uses } from '../repro/c-text.js';
import { checkResult } from '../repro/conditions.js';
import type { Scene } from '../repro/scene.js';
import { LIMITS } from '../support/limits.js';
import { argument, descriptor, ends, fd, integer, newDescriptor, number, optional } from './arguments.js';
import { type Explorable, step, type WrittenStep } from './descriptor.js';

const USUAL_LIMIT = 1024;

const feed = (fd: string): WrittenStep => ({ write: { fd, data: 'x' } });

function pipeActions(writer: string, it: string, peer: string): WrittenStep[] {
  const options = [{ 'pipe-size': { fd: writer, pages: 32 } }, { 'pipe-packets': writer }];
  return [{ close: peer }, { fill: writer }, { nonblocking: it }, ...options];
}

/** What `explore` does to a pipe or a FIFO, by the end that it watches. */
export const FLOW: Record<'read' | 'write', Omit<Explorable, 'make'>> = {
  read: { toggle: (it, peer) => [feed(peer), { drain: it }], actions: (it, peer) => pipeActions(peer, it, peer) },
  write: { actions: (it, peer) => [feed(it), { drain: peer }, ...pipeActions(it, it, peer)] },
};

const pipe = step({
  args: { ends },
  doc: 'Makes a pipe. The first end is read and the second written.',
  needs: ['pipes'],
  c: ({ ends }, scene) => scene.pair('pipe(ends)', ends),
  explore: [
    { make: (it, peer) => [{ pipe: [it, peer] }], ...FLOW.read },
    { make: (it, peer) => [{ pipe: [peer, it] }], ...FLOW.write },
    {
      make: (it, peer) => [{ pipe: [peer, it] }, { fill: it }],
      toggle: (it, peer) => [{ drain: peer }, { fill: it }],
      togglesWriting: true,
      actions: (it, peer) => pipeActions(it, it, peer),
    },
  ],
});

const channel = step({
  args: { ends },
  doc: `Makes two ends of whatever the target has: a pipe, else a socket pair, else loopback TCP or UDP. What is written
    to the second can be read from the first. Use it where any descriptor would do, so that the case runs on a target
    with no pipes. A step that needs a particular kind of descriptor refuses it.`,
  needs: ['channels'],
  kindVaries: true,
  c: ({ ends }, scene) => scene.pair('channel(ends)', ends),
  short: ({ ends }, scene) => scene.pair('pipe(ends)', ends),
  helpers: {
    channel: `#ifdef SC_NO_SOCKETS
#define channel pipe
#else
#include <netinet/in.h>
#include <sys/socket.h>
static int channel(int ends[2]) { /* A pipe, else a socket pair, else loopback TCP or UDP. */
  if (pipe(ends) == 0 || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0) return 0;
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  struct sockaddr *at = (struct sockaddr *)&address;
  socklen_t size = sizeof address;
  int tcp = socket(AF_INET, SOCK_STREAM, 0), near = ends[0] = tcp < 0 ? socket(AF_INET, SOCK_DGRAM, 0) : tcp;
  ends[1] = socket(AF_INET, tcp < 0 ? SOCK_DGRAM : SOCK_STREAM, 0);
  if (bind(near, at, size) || getsockname(near, at, &size) || (tcp >= 0 && listen(tcp, 1)) || connect(ends[1], at, size)) return -1;
  return tcp < 0 ? 0 : (ends[0] = accept(tcp, NULL, NULL)) < 0 ? -1 : close(tcp);
}
#endif`,
  },
});

const close = step({
  args: { fd: descriptor({ closes: true }) },
  doc: 'Closes it. Its name still stands for its number.',
  races: 'close',
  circumstance: { text: 'a close', rank: 5 },
  c: ({ fd }, scene) => `must(close(${scene.fd(fd)}));`,
});

const closeStream = step({
  args: { fd: descriptor({ closes: true }) },
  doc: 'Closes it with fdopen and fclose, so that the call of close is made inside the libc.',
  races: 'close',
  c: ({ fd }, scene) =>
    `must(fclose(fdopen(${scene.fd(fd)}, (fcntl(${scene.fd(fd)}, F_GETFL) & O_ACCMODE) == O_WRONLY ? "w" : "r")));`,
});

const dup = step({
  args: { fd, as: newDescriptor },
  doc: 'Duplicates it.',
  needs: ['dup'],
  unsupported: ['ENOENT'],
  makes: ({ fd }) => ({ like: fd }),
  c: ({ fd, as }, scene) => `${scene.fd(as)} = must(dup(${scene.fd(fd)}));`,
  exploreChanges: [(fd, as) => [{ dup: { fd, as } }]],
});

/** The usual limit on descriptors is FD_SETSIZE. */
function makeRoomFor(highest: Member, scene: Scene): void {
  const { base, offset } = parseNumber(highest);
  if (Number(offset) < (base === 'FD_SETSIZE' ? 0 : USUAL_LIMIT)) return;
  scene.atStart('struct rlimit files;');
  scene.atStart('getrlimit(RLIMIT_NOFILE, &files), files.rlim_cur = files.rlim_max;');
  scene.atStart('must(setrlimit(RLIMIT_NOFILE, &files));');
}

const move = step({
  args: { fd, to: number },
  doc: 'Gives the descriptor that number.',
  needs: ['dup'],
  places: ({ fd, to }) => ({ from: to, to, name: fd }),
  unsupported: ['ENOENT'],
  races: 'close',
  c: (args, scene) => {
    const [fd, to] = [scene.fd(args.fd), scene.number(args.to)];
    return `if (${fd} != ${to}) { int old = ${fd}; ${fd} = place_at(old, ${to}); close(old); }`;
  },
  short: (args, scene) => {
    const [fd, to] = [scene.fd(args.fd), scene.number(args.to)];
    makeRoomFor(args.to, scene);
    // The new number must not be worked out from the old one.
    return uses(to, fd) ? undefined : `if (${fd} != ${to}) must(dup2(${fd}, ${to})), close(${fd}), ${fd} = ${to};`;
  },
  helpers: {
    place_at: `static int place_at(int fd, int number) {
#ifndef __KLIBC__
  struct rlimit limit;
  if (getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur <= (rlim_t)number) {
    limit.rlim_cur = number + 1;
    if (limit.rlim_max < limit.rlim_cur) limit.rlim_max = limit.rlim_cur;
    must(setrlimit(RLIMIT_NOFILE, &limit));
  }
#endif
  return must(dup2(fd, number));
}`,
  },
});

const copies = step({
  args: { fd, from: number, to: number },
  doc: 'Duplicates it onto every number in the range.',
  needs: ['dup'],
  places: ({ from, to }) => ({ from, to }),
  unsupported: ['ENOENT'],
  c: ({ fd, from, to }, scene) =>
    `for (int fd = ${scene.number(from)}; fd <= ${scene.number(to)}; fd++) place_at(${scene.fd(fd)}, fd);`,
  short: ({ fd, from, to }, scene) => {
    makeRoomFor(to, scene);
    return `for (int fd = ${scene.number(from)}; fd <= ${scene.number(to)}; fd++) must(dup2(${scene.fd(fd)}, fd));`;
  },
});

const nonblocking = step({
  args: {
    fd,
    on: optional(argument(({ z }) => z.union([z.boolean(), z.literal('toggle')], 'expected true, false or "toggle"'))),
  },
  doc: 'Sets O_NONBLOCK. `on` is `true` (the default), `false` or `toggle`.',
  needs: ({ on }) => [on !== 'toggle' && 'nonblocking'],
  c: ({ fd, on = true }, scene) =>
    `set_nonblocking(${scene.fd(fd)}, ${on === 'toggle' ? `!(fcntl(${scene.fd(fd)}, F_GETFL) & O_NONBLOCK)` : Number(on)});`,
  short: ({ fd, on = true }, scene) =>
    `must(fcntl(${scene.fd(fd)}, F_SETFL, fcntl(${scene.fd(fd)}, F_GETFL) ${on === 'toggle' ? '^ ' : on ? '| ' : '& ~'}O_NONBLOCK));`,
  helpers: {
    set_nonblocking: `static int set_nonblocking(int fd, int on) {
  int flags = must(fcntl(fd, F_GETFL));
  must(fcntl(fd, F_SETFL, on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK));
  return (flags & O_NONBLOCK) != 0;
}`,
  },
});

const flags = step({
  args: { fd: descriptor({ mayBeClosed: true }) },
  doc: 'Looks at O_NONBLOCK. On a closed descriptor it fails.',
  needs: ['nonblocking'],
  expects: ['nonblocking', 'errno'],
  onlyLooks: true,
  trace: ({ nonblocking }) => (nonblocking === '1' ? 'nonblocking' : 'blocking'),
  c: ({ fd }, scene, step) =>
    checkResult(
      step,
      scene,
      [
        `n = fcntl(${scene.fd(fd)}, F_GETFL);`,
        'error = errno;',
        'if (error != EBADF) must(n);',
        'if (n >= 0) n = (n & O_NONBLOCK) != 0;',
      ],
      ({ nonblocking }) => ({ nonblocking: [nonblocking !== undefined && `n == ${Number(nonblocking)}`] }),
    ),
});

const countDescriptors = step({
  args: {},
  doc: 'Returns how many descriptors the case has open.',
  needs: ['descriptor-census'],
  expects: ['returns'],
  onlyLooks: true,
  c: (_args, scene, step) => {
    scene.atStart('for (int fd = 3; fd < 256; fd++) close(fd);');
    return checkResult(step, scene, ['for (int fd = 3; fd < 256; fd++) n += fcntl(fd, F_GETFD) >= 0;']);
  },
});

const limit = step({
  args: { descriptors: integer(0, LIMITS.descriptorNumber) },
  doc: 'Sets RLIMIT_NOFILE.',
  needs: ['rlimit'],
  leaves: ['limit'],
  c: ({ descriptors }) =>
    `{ struct rlimit limit; getrlimit(RLIMIT_NOFILE, &limit); limit.rlim_cur = ${descriptors}; must(setrlimit(RLIMIT_NOFILE, &limit)); }`,
  headers: { 'sys/resource.h': /rlimit/ },
});

export const descriptorSteps = {
  title: 'Descriptors',
  steps: {
    pipe,
    channel,
    close,
    'close-stream': closeStream,
    dup,
    move,
    copies,
    nonblocking,
    flags,
    'count-descriptors': countDescriptors,
    limit,
  },
};
