import type { Scene } from '../c/scene.js';
import { block, loop, overRange } from '../c/text.js';
import { argument, descriptor, ends, fd, integer, newDescriptor, number, optional } from '../language/arguments.js';
import { type Member, parseNumber } from '../language/values.js';
import { LIMITS } from '../support/limits.js';
import { type Explorable, step, type WrittenStep } from './descriptor.js';
import { pair } from './transfer.js';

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
  c: ({ ends }, scene) => pair('must(pipe(ends));', ends, scene),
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
  c: ({ ends }, scene) => {
    const usual = 'if (pipe(ends) < 0) must(socketpair(AF_UNIX, SOCK_STREAM, 0, ends));';
    return pair(scene.isPortable ? 'must(channel(ends));' : usual, ends, scene);
  },
  helpers: {
    channel: `#ifdef SC_NO_SOCKETS
#define channel pipe
#else
#include <netinet/in.h>
#include <sys/socket.h>
/* A pipe, else a socket pair, else loopback TCP or UDP. */
static int channel(int ends[2]) {
  if (pipe(ends) == 0 || socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0) return 0;
  struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  socklen_t size = sizeof address;
  int listener = socket(AF_INET, SOCK_STREAM, 0);
  ends[0] = listener < 0 ? must(socket(AF_INET, SOCK_DGRAM, 0)) : listener;
  ends[1] = must(socket(AF_INET, listener < 0 ? SOCK_DGRAM : SOCK_STREAM, 0));
  must(bind(ends[0], (struct sockaddr *)&address, size));
  must(getsockname(ends[0], (struct sockaddr *)&address, &size));
  if (listener >= 0) must(listen(listener, 1));
  must(connect(ends[1], (struct sockaddr *)&address, size));
  if (listener < 0) return 0;
  ends[0] = must(accept(listener, NULL, NULL));
  return close(listener);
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
  scene.add('start', 'raise_descriptor_limit();');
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
    makeRoomFor(args.to, scene);
    return block(`if (${fd} != ${to})`, `must(dup2(${fd}, ${to}));`, `close(${fd});`, `${fd} = ${to};`);
  },
  helpers: {
    raise_descriptor_limit: `static void raise_descriptor_limit(void) {
#ifndef __KLIBC__
  struct rlimit limit;
  must(getrlimit(RLIMIT_NOFILE, &limit));
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_NOFILE, &limit);
#endif
}`,
  },
});

const copies = step({
  args: { fd, from: number, to: number },
  doc: 'Duplicates it onto every number in the range.',
  needs: ['dup'],
  places: ({ from, to }) => ({ from, to }),
  unsupported: ['ENOENT'],
  c: ({ fd, from, to }, scene) => {
    makeRoomFor(to, scene);
    return loop(overRange([scene.number(from), scene.number(to)]), `must(dup2(${scene.fd(fd)}, fd));`);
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
    `must(fcntl(${scene.fd(fd)}, F_SETFL, fcntl(${scene.fd(fd)}, F_GETFL) ${on === 'toggle' ? '^ ' : on ? '| ' : '& ~'}O_NONBLOCK));`,
});

const flags = step({
  args: { fd: descriptor({ mayBeClosed: true }) },
  doc: 'Looks at O_NONBLOCK. On a closed descriptor it fails.',
  needs: ['nonblocking'],
  expects: ['errno'],
  onlyLooks: true,
  trace: ({ nonblocking }) => (nonblocking === '1' ? 'nonblocking' : 'blocking'),
  c: ({ fd }, scene, step) => scene.observe(step, { result: `flags_if_open(${scene.fd(fd)})` }),
  helpers: {
    flags_if_open: `static int flags_if_open(int fd) {
  int flags = fcntl(fd, F_GETFL);
  return flags < 0 && errno == EBADF ? -1 : must(flags);
}`,
  },
});

const countDescriptors = step({
  args: {},
  doc: 'Returns how many descriptors the case has open.',
  needs: ['descriptor-census'],
  expects: ['returns'],
  onlyLooks: true,
  c: (_args, scene, step) => {
    const all = overRange([3, 255]);
    scene.add('start', `${all}\n    close(fd);`);
    const before = ['int open_now = 0;', loop(all, 'open_now += fcntl(fd, F_GETFD) >= 0;')];
    return scene.observe(step, { before, result: 'open_now' });
  },
});

const limit = step({
  args: { descriptors: integer(0, LIMITS.descriptorNumber) },
  doc: 'Sets RLIMIT_NOFILE.',
  needs: ['rlimit'],
  leaves: ['limit'],
  c: ({ descriptors }, scene, step) => {
    const limit = scene.named('limit', step);
    return [
      `struct rlimit ${limit};`,
      `must(getrlimit(RLIMIT_NOFILE, &${limit}));`,
      `${limit}.rlim_cur = ${descriptors};`,
      `must(setrlimit(RLIMIT_NOFILE, &${limit}));`,
    ];
  },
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
