import { cString } from '../c/text.js';
import { descriptor, exactlyOne, file, newDescriptor, newFile, oneOf, optional } from '../language/arguments.js';
import { SYSTEM_PATHS } from '../language/vocabulary.js';
import { type Explorable, step, type WrittenStep } from './descriptor.js';
import { FLOW } from './descriptors.js';

const OPEN_FLAGS = {
  read: 'O_RDONLY',
  write: 'O_WRONLY',
  'read-write': 'O_RDWR',
  append: 'O_WRONLY | O_APPEND',
  path: 'O_PATH',
};

function exploredFifo(mode: string, peerMode: string): Explorable {
  const open = (as: string, how: string, name: string): WrittenStep => ({ open: { as, fifo: name, mode: how } });
  return {
    make: (it, peer) =>
      mode === 'write'
        ? [open(peer, peerMode, it), open(it, mode, it)]
        : [open(it, mode, it), open(peer, peerMode, it)],
    ...FLOW[mode === 'write' ? 'write' : 'read'],
  };
}

function exploredFile(where: (it: string) => WrittenStep, mode: string): Explorable {
  return { make: (it) => [{ open: { as: it, ...where(it), mode } }], actions: (it) => [{ nonblocking: it }] };
}

const open = step({
  args: {
    as: newDescriptor,
    file: optional(newFile),
    fifo: optional(newFile),
    path: optional(oneOf(SYSTEM_PATHS)),
    mode: optional(oneOf(['read', 'write', 'read-write', 'append', 'path'])),
  },
  doc: 'Opens a `file` or a `fifo` in the scratch folder, made if need be, or a `path`. The default mode is `read`.',
  problem: (args) => {
    const { path, mode = 'read' } = args;
    if (path && !path.startsWith('/dev/') && mode !== 'read' && mode !== 'path')
      return `${path} can only be opened for reading`;
    return !exactlyOne(args, ['file', 'fifo', 'path']) && 'give exactly one of file, fifo and path';
  },
  needs: ({ fifo, path }) => [path?.startsWith('/proc') ? 'proc' : fifo ? 'fifos' : 'files'],
  makes: ({ fifo, path }) => {
    if (!path) return fifo ? 'a FIFO' : 'a regular file';
    return path === '.' ? 'a directory' : path.startsWith('/dev') ? 'a device' : 'a /proc file';
  },
  c: ({ as, file, fifo, path, mode = 'read' }, scene) => {
    const [fd, flags] = [scene.fd(as), OPEN_FLAGS[mode]];
    if (path) return `${fd} = must(open(${cString(path)}, ${flags}));`;
    const name = scene.file(file ?? fifo ?? '');
    if (fifo)
      return [
        `mkfifo(${name}, 0600);`,
        `${fd} = must(open(${name}, ${flags} | O_NONBLOCK));`,
        mode !== 'path' && `must(fcntl(${fd}, F_SETFL, ${mode === 'append' ? 'O_APPEND' : 0}));`,
      ];
    if (mode !== 'path') return `${fd} = must(open(${name}, ${flags} | O_CREAT, 0600));`;
    return [`close(must(open(${name}, O_RDONLY | O_CREAT, 0600)));`, `${fd} = must(open(${name}, ${flags}));`];
  },
  explore: [
    exploredFifo('read', 'write'),
    exploredFifo('write', 'read'),
    exploredFifo('read-write', 'write'),
    ...['read', 'write'].map((mode) => exploredFile((it) => ({ file: it }), mode)),
    ...['/dev/null', '/dev/zero', '/proc/self/status', '.'].map((path) => exploredFile(() => ({ path }), 'read')),
  ],
});

const unlink = step({
  args: { file },
  doc: 'Removes a file that an earlier step opened.',
  c: ({ file }) => `must(unlink(${cString(file)}));`,
});

const lock = step({
  args: { fd: descriptor({ kind: 'a file' }) },
  doc: 'Takes a record lock on the whole file.',
  needs: ['files'],
  unsupported: ['EINVAL'],
  c: ({ fd }, scene) => `must(fcntl(${scene.fd(fd)}, F_SETLK, &(struct flock){.l_type = F_WRLCK}));`,
});

const locked = step({
  args: { fd: descriptor({ kind: 'a file' }) },
  doc: 'Returns 1 while another process sees the lock held, and otherwise 0.',
  expects: ['returns'],
  onlyLooks: true,
  needs: ['fork'],
  c: ({ fd }, scene, step) =>
    scene.observe(step, {
      before: [
        'struct flock lock = {.l_type = F_WRLCK};',
        'int status, child = must(fork());',
        `if (child == 0) _exit(fcntl(${scene.fd(fd)}, F_GETLK, &lock) < 0 ? 2 : lock.l_type != F_UNLCK);`,
        'must(waitpid(child, &status, 0));',
      ],
      result: 'must(WIFEXITED(status) && WEXITSTATUS(status) < 2 ? WEXITSTATUS(status) : -1)',
    }),
});

export const fileSteps = { title: 'Files', steps: { open, unlink, lock, locked } };
