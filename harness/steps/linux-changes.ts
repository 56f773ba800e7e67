/** Linux's steps that change a descriptor after it was made, or the mounts that one reports on. */
import { cString } from '../c/text.js';
import { descriptor, exactlyOne, fd, file, integer, oneOf, optional, signals } from '../language/arguments.js';
import { step } from './descriptor.js';
import { transfer, withSignals } from './transfer.js';

const epoll = descriptor({ madeBy: 'epoll' });
const pipe = descriptor({ kind: 'a pipe' });

export const signalfdMask = step({
  args: { fd: descriptor({ madeBy: 'signalfd' }), signals },
  doc: 'Replaces the signals that a signalfd reports.',
  c: ({ fd, signals }, scene, step) =>
    withSignals(signals, scene, step, (set) => `must(signalfd(${scene.fd(fd)}, ${set}, 0));`),
});

export const unwatch = step({
  args: { fd: descriptor({ madeBy: 'inotify' }) },
  doc: "Removes an inotify descriptor's watch.",
  fromProcess: true,
  c: ({ fd }, scene) => `must(inotify_rm_watch(${scene.fd(fd)}, 1)); /* the first watch */`,
});

export const epollChange = step({
  args: {
    fd: epoll,
    add: optional(fd),
    modify: optional(fd),
    delete: optional(fd),
    for: optional(oneOf(['read', 'write'])),
    trigger: optional(oneOf(['level', 'edge', 'once'])),
  },
  doc: 'Adds, modifies or deletes a member of an epoll descriptor. The defaults are `read` and `level`.',
  problem: (args) => !exactlyOne(args, ['add', 'modify', 'delete']) && 'give exactly one of add, modify and delete',
  fromProcess: true,
  c: ({ fd, add, modify, trigger = 'level', ...args }, scene) => {
    const change = add ? 'ADD' : modify ? 'MOD' : 'DEL';
    const member = scene.fd(add ?? modify ?? args.delete ?? '');
    const flag = { level: '', edge: ' | EPOLLET', once: ' | EPOLLONESHOT' }[trigger];
    const events = `${args.for === 'write' ? 'EPOLLOUT' : 'EPOLLIN'}${flag}`;
    return `must(epoll_ctl(${scene.fd(fd)}, EPOLL_CTL_${change}, ${member}, &(struct epoll_event){.events = ${events}}));`;
  },
});

export const epollTake = step({
  args: { fd: epoll },
  doc: 'Takes up to eight events from an epoll descriptor, and does not block.',
  expects: ['returns'],
  fromProcess: true,
  c: ({ fd }, scene, step) =>
    transfer(step, scene, {
      fd: scene.fd(fd),
      call: `epoll_wait(${scene.fd(fd)}, (struct epoll_event[8]){{0}}, 8, 0)`,
    }),
});

export const pipeSize = step({
  args: { fd: pipe, pages: integer(1, 256) },
  doc: "Sets a pipe's capacity. `pages` is a power of two.",
  problem: ({ pages }) => !Number.isInteger(Math.log2(pages)) && 'pages must be a power of two',
  needs: ['linux'],
  fromProcess: true,
  circumstance: { text: 'a changed capacity', rank: 5 },
  c: ({ fd, pages }, scene) => `must(fcntl(${scene.fd(fd)}, F_SETPIPE_SZ, (int)(${pages} * sysconf(_SC_PAGESIZE))));`,
  headers: { 'fcntl.h': /F_SETPIPE_SZ|O_DIRECT/ },
});

export const pipePackets = step({
  args: { fd: pipe },
  doc: "Puts a pipe's write end in packet mode, with O_DIRECT.",
  needs: ['linux'],
  unsupported: ['EINVAL'],
  circumstance: { text: 'packet mode', rank: 4 },
  c: ({ fd }, scene) => `must(fcntl(${scene.fd(fd)}, F_SETFL, fcntl(${scene.fd(fd)}, F_GETFL) | O_DIRECT));`,
});

export const privateMounts = step({
  args: {},
  doc: 'Enters a user and mount namespace that shares no mount with another.',
  needs: ['fork', 'linux'],
  leaves: ['namespace'],
  c: () => [
    'must(unshare(CLONE_NEWUSER | CLONE_NEWNS));',
    'must(mount("none", "/", NULL, MS_REC | MS_PRIVATE, NULL));',
  ],
  headers: { 'sys/mount.h': /MS_PRIVATE/ },
});

export const mount = step({
  args: { file },
  doc: 'After `private-mounts`, mounts a file that an earlier step opened on itself.',
  after: 'private-mounts',
  fromProcess: true,
  c: ({ file }, scene) => {
    scene.add('cleanUp', `umount2(${cString(file)}, MNT_DETACH);`);
    return `must(mount(${cString(file)}, ${cString(file)}, NULL, MS_BIND, NULL));`;
  },
});

export const unmount = step({
  args: { file },
  doc: 'Undoes a `mount`.',
  after: 'mount',
  fromProcess: true,
  c: ({ file }) => `must(umount(${cString(file)}));`,
});
