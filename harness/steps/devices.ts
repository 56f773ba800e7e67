import { cString } from '../c/text.js';
import { descriptor, file, flag, newDescriptor, oneOf } from '../language/arguments.js';
import { keysOf } from '../language/vocabulary.js';
import { step } from './descriptor.js';
import { IO_URING, KERNEL_FILES_EXPLORED, MESSAGE_QUEUE, USERFAULTFDS, watcher } from './linux-explored.js';
import { transfer, TRANSFER_KEYS } from './transfer.js';

const KERNEL_FILES = {
  random: '/dev/random',
  sysfs: '/sys/devices/system/cpu/possible',
  mountinfo: '/proc/self/mountinfo',
};

const kernelFile = step({
  args: { as: newDescriptor, kind: oneOf(keysOf(KERNEL_FILES)) },
  doc: `Opens one of these for reading: ${Object.values(KERNEL_FILES).join(', ')}.`,
  needs: ['linux', 'files'],
  makes: ({ kind }) => ({ random: 'a device', sysfs: 'a sysfs file', mountinfo: 'a /proc file' })[kind],
  c: ({ as, kind }, scene) => `${scene.fd(as)} = must(open(${cString(KERNEL_FILES[kind])}, O_RDONLY));`,
  explore: KERNEL_FILES_EXPLORED,
});

const messageQueue = step({
  args: { as: newDescriptor },
  doc: 'Makes a POSIX message queue that holds two messages, and removes its name.',
  needs: ['linux', 'files'],
  makes: 'a message queue',
  c: ({ as }, scene) => `${scene.fd(as)} = nameless_queue();`,
  helpers: {
    nameless_queue: `static int nameless_queue(void) {
  long attributes[8] = {0, 2, 1}; /* flags, capacity, message size */
  char name[40];
  sprintf(name, "repro-%d", (int)getpid());
  int fd = must(syscall(SYS_mq_open, name, O_RDWR | O_CREAT | O_EXCL, 0600, attributes));
  must(syscall(SYS_mq_unlink, name));
  return fd;
}`,
  },
  explore: [MESSAGE_QUEUE],
});

const message = step({
  args: { fd: descriptor({ madeBy: 'message-queue' }), do: oneOf(['send', 'receive']) },
  doc: 'Sends or receives a message of one byte, and does not block.',
  expects: TRANSFER_KEYS,
  fromProcess: true,
  c: (args, scene, step) => {
    const fd = scene.fd(args.fd);
    const call = `syscall(SYS_mq_timed${args.do}, ${fd}, &(char){'x'}, 1L, 0L, NULL)`;
    return transfer(step, scene, { fd, call, mayBlock: true });
  },
});

const netlink = step({
  args: { as: newDescriptor },
  doc: 'After `private-network`, makes a netlink routing socket.',
  after: 'private-network',
  needs: ['linux', 'files'],
  makes: 'a netlink socket',
  c: ({ as }, scene) => `${scene.fd(as)} = must(socket(AF_NETLINK, SOCK_DGRAM, 0));`,
});

const netlinkRequest = step({
  args: { fd: descriptor({ madeBy: 'netlink' }) },
  doc: 'Asks the kernel to do nothing, and to acknowledge it.',
  fromProcess: true,
  c: ({ fd }, scene) => `ask_for_nothing(${scene.fd(fd)});`,
  helpers: {
    ask_for_nothing: `/* NLMSG_NOOP, with NLM_F_REQUEST and NLM_F_ACK. */
static void ask_for_nothing(int fd) {
  struct { uint32_t length; uint16_t type, flags; uint32_t sequence, port; } request = {16, 1, 5, 0, 0};
  must(send(fd, &request, sizeof request, 0));
}`,
  },
});

const ioUring = step({
  args: { as: newDescriptor },
  doc: 'Makes an io_uring with room for two submissions.',
  needs: ['linux', 'files', 'fork'],
  leaves: ['ring'],
  makes: 'an io_uring',
  c: ({ as }, scene) => {
    const fd = scene.fd(as);
    scene.add('declarations', `static volatile uint32_t *${fd}_queue, *${fd}_reap;`);
    return `${fd} = open_ring(&${fd}_queue, &${fd}_reap);`;
  },
  helpers: {
    open_ring: `/* Finds the tail of the submissions and the head of the completions. An unwritten entry is IORING_OP_NOP. */
static int open_ring(volatile uint32_t **tail, volatile uint32_t **head) {
  uint32_t parameters[30] = {0};
  int fd = must(syscall(SYS_io_uring_setup, 2, parameters));
  uint32_t *ring = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
  must(ring == MAP_FAILED ? -1 : 0);
  *tail = ring + parameters[11] / 4;
  *head = ring + parameters[20] / 4;
  return fd;
}`,
  },
  explore: [IO_URING],
});

const ring = step({
  args: { fd: descriptor({ madeBy: 'io-uring' }), do: oneOf(['queue', 'submit', 'reap']) },
  doc: 'Queues a request that does nothing, submits one that is queued, or takes one completion.',
  c: (args, scene) =>
    args.do === 'submit'
      ? `must(syscall(SYS_io_uring_enter, ${scene.fd(args.fd)}, 1, 0, 0, NULL, 0L));`
      : `++*${scene.fd(args.fd)}_${args.do};`,
});

const fanotify = step({
  args: { as: newDescriptor, file },
  doc: 'As `inotify`, with fanotify. It needs a 64-bit target.',
  needs: ['linux', 'files'],
  c: ({ as, file }, scene) => [
    `${scene.fd(as)} = must(syscall(SYS_fanotify_init, 0x200 /* FAN_REPORT_FID */, O_RDONLY));`,
    `must(syscall(SYS_fanotify_mark, ${scene.fd(as)}, 1 /* FAN_MARK_ADD */, 2L /* FAN_MODIFY */, AT_FDCWD, ${cString(file)}));`,
  ],
  explore: [watcher('fanotify')],
});

const userfaultfd = step({
  args: { as: newDescriptor, enabled: flag },
  doc: 'Makes a non-blocking userfaultfd that watches no memory. With `enabled`, it has done the UFFDIO_API handshake.',
  needs: ['linux', 'files'],
  makes: 'a userfaultfd',
  c: ({ as, enabled }, scene) => [
    `${scene.fd(as)} = must(syscall(SYS_userfaultfd, 1 /* UFFD_USER_MODE_ONLY */ | O_NONBLOCK));`,
    ...(enabled
      ? [`must(ioctl(${scene.fd(as)}, _IOWR(0xAA, 0x3F, uint64_t[3]) /* UFFDIO_API */, (uint64_t[3]){0xAA}));`]
      : []),
  ],
  explore: USERFAULTFDS,
});

export const deviceSteps = {
  title: 'Further descriptors',
  doc: 'These too are for Linux only. Where the target refuses to make one, the case is skipped.',
  steps: {
    'kernel-file': kernelFile,
    'message-queue': messageQueue,
    message,
    netlink,
    'netlink-request': netlinkRequest,
    'io-uring': ioUring,
    ring,
    fanotify,
    userfaultfd,
  },
};
