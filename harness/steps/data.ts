import type { Scene } from '../c/scene.js';
import { block, cString, loop, sleepFor } from '../c/text.js';
import { argument, descriptor, duration, exactlyOne, fd, flag, optional } from '../language/arguments.js';
import { escapeValue } from '../language/fields.js';
import type { Duration } from '../language/values.js';
import { LIMITS } from '../support/limits.js';
import { step, type StepDescriptor } from './descriptor.js';
import { transfer, TRANSFER_KEYS } from './transfer.js';

const size = argument(({ z }) =>
  z.union(
    [z.int().min(0).max(LIMITS.transferBytes), z.literal('page')],
    `expected "page" or up to ${LIMITS.transferBytes} bytes`,
  ),
);
const text = argument(
  ({ z }) => z.string().refine((value) => Buffer.byteLength(value) <= 256, 'longer than the limit of 256 bytes'),
  { encode: escapeValue },
);
const counter = argument(({ z }) => z.union([z.int().min(0), z.literal('max')], 'expected a count or "max"'), {
  encode: (value) => (value === 'max' ? -1 : value),
});

const LARGEST_PAGE = 65536;

/** One buffer serves all the steps. */
function bufferOf(scene: Scene, bytes: number | 'page' = 4096): string {
  const sizes = scene.steps.map(
    ({ op, args }) => (op === 'read' || op === 'write') && (args as { size?: unknown }).size,
  );
  const room = Math.max(LARGEST_PAGE, ...sizes.filter((each) => typeof each === 'number'));
  scene.add('declarations', `static char buffer[${room}];`);
  return `buffer, ${bytes === 'page' ? 'sysconf(_SC_PAGESIZE)' : bytes}`;
}

const write = step({
  args: {
    fd,
    data: optional(text),
    size: optional(size),
    counter: optional(counter),
    urgent: flag,
    more: flag,
    to: optional(descriptor({ bound: true })),
    passing: optional(fd),
  },
  doc: `Writes \`data\`, or \`size\` bytes (a number or \`page\`), or an eventfd's \`counter\` (a number or \`max\`). \`to\`
    is a bound socket to send to, and \`passing\` a descriptor to send along. \`more\` is MSG_MORE.`,
  expects: TRANSFER_KEYS,
  problem: (args) => {
    if (args.more && [args.urgent, args.to, args.passing].some(Boolean))
      return 'more does not go with urgent, to or passing';
    return !exactlyOne(args, ['data', 'size', 'counter']) && 'give exactly one of data, size and counter';
  },
  needs: ({ more }) => [more && 'linux'],
  fromProcess: true,
  unsupported: ({ urgent, more }) => [urgent && 'EINVAL', more && 'EINVAL'],
  variant: ({ urgent, more }) => (urgent ? 'urgent' : more && 'more'),
  circumstance: ({ urgent, data }) =>
    urgent
      ? { text: 'urgent data', rank: 1 }
      : data?.includes('\x04') && { text: 'the end-of-file character', rank: 11 },
  c: ({ data, size, counter, urgent, more, to, passing, ...args }, scene, step) => {
    const fd = scene.fd(args.fd);
    const written = (): string =>
      data === undefined ? bufferOf(scene, size) : `${cString(data)}, ${Buffer.byteLength(data)}`;
    const bytes =
      counter === undefined ? written() : `(char *)&(uint64_t){${counter === 'max' ? 'UINT64_MAX - 1' : counter}}, 8`;
    const plain =
      urgent || more ? `send(${fd}, ${bytes}, ${urgent ? 'MSG_OOB' : 'MSG_MORE'})` : `write(${fd}, ${bytes})`;
    const message = `send_message(${fd}, ${bytes}, ${urgent ? 'MSG_OOB' : 0}, ${to ? scene.fd(to) : -1}, ${passing ? scene.fd(passing) : -1})`;
    return transfer(step, scene, { fd, call: (to ?? passing) ? message : plain, mayBlock: size !== undefined });
  },
  helpers: {
    send_message: `/* \`to\` is a socket to send to, and \`passed\` a descriptor to pass; either may be -1. */
static long send_message(int fd, const char *data, size_t size, int flags, int to, int passed) {
  union { struct cmsghdr header; char room[CMSG_SPACE(sizeof(int))]; } control = {.room = {0}};
  long long address[16]; /* room for any kind */
  struct iovec part = {(char *)data, size};
  struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
  if (to >= 0) {
    message.msg_namelen = sizeof address;
    message.msg_name = &address;
    must(getsockname(to, message.msg_name, &message.msg_namelen));
  }
  if (passed >= 0) {
    control.header = (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof passed), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(&control.header), &passed, sizeof passed);
    message.msg_control = &control;
    message.msg_controllen = sizeof control;
  }
  return sendmsg(fd, &message, flags);
}`,
  },
});

const read = step({
  args: { fd, size: optional(size), urgent: flag, peek: flag, errors: flag },
  doc: 'Reads up to `size` bytes (a number or `page`). On a socket, `peek` leaves them there, and `errors` reads the error queue.',
  problem: ({ urgent, peek, errors }) =>
    [urgent, peek, errors].filter(Boolean).length > 1 && 'give at most one of urgent, peek and errors',
  needs: ({ errors }) => [errors && 'linux'],
  expects: TRANSFER_KEYS,
  fromProcess: true,
  unsupported: ({ urgent }) => [urgent && 'EINVAL'],
  variant: ({ urgent }) => urgent && 'urgent',
  c: ({ size, urgent, peek, errors, ...args }, scene, step) => {
    const [fd, into] = [scene.fd(args.fd), bufferOf(scene, size)];
    const flags = urgent ? 'MSG_OOB' : peek ? 'MSG_PEEK' : errors && 'MSG_ERRQUEUE';
    const call = flags ? `recv(${fd}, ${into}, ${flags})` : `read(${fd}, ${into})`;
    return transfer(step, scene, { fd, call });
  },
});

function exhausting(writes: boolean): StepDescriptor<{ fd: string; quiet?: Duration }> {
  return step({
    args: { fd, quiet: optional(duration) },
    doc: `${writes ? 'Writes' : 'Reads'} until that would block, and has stayed so for \`quiet\`. TCP and ptys need \`quiet\`.`,
    needs: ['nonblocking'],
    fromProcess: true,
    time: ({ quiet }) => ({ quiet }),
    plan: ({ quiet = 0 }, planner) => ({ quiet: planner.paced(quiet), patience: planner.patience }),
    mayDrain: ({ quiet }) => writes && Boolean(quiet),
    circumstance: writes && { text: 'a full buffer', rank: 8 },
    c: ({ fd: name, quiet }, scene, step) => {
      const [fd, flags] = [scene.fd(name), scene.named('flags', step)];
      const move = `${writes ? 'write' : 'read'}(${fd}, ${bufferOf(scene)}) > 0`;
      const untilQuiet = block(
        'for (int moved = 1; moved;)',
        'moved = 0;',
        loop(`while (${move})`, 'moved = 1;'),
        sleepFor(5 * scene.paced(quiet ?? 0)),
      );
      return [
        `int ${flags} = must(fcntl(${fd}, F_GETFL));`,
        `must(fcntl(${fd}, F_SETFL, ${flags} | O_NONBLOCK));`,
        quiet ? untilQuiet : loop(`while (${move})`, 'continue;'),
        `must(fcntl(${fd}, F_SETFL, ${flags}));`,
      ];
    },
  });
}

export const dataSteps = {
  title: 'Data',
  doc: 'These never block.',
  steps: { write, read, fill: exhausting(true), drain: exhausting(false) },
};
