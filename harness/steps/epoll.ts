/** epoll_create and epoll_ctl, as calls under test. They go through the libc or not, as the entry does. */
import { epollCall, epollEvent } from '../c/events.js';
import { copyOf } from '../c/memory.js';
import { cInteger, loop } from '../c/text.js';
import { argument, exactlyOne, integer, newDescriptor, numberFrom, oneOf, optional } from '../language/arguments.js';
import { eventNames } from '../language/events.js';
import { type Member, parseRange, RANGE } from '../language/values.js';
import { wide } from '../language/wait.js';
import { step } from './descriptor.js';

const int32 = integer(-(2 ** 31), 2 ** 31 - 1);

const epollCreate = step({
  args: {
    as: newDescriptor,
    size: optional(int32),
    flags: optional(argument(({ z }) => z.union([z.enum(['CLOEXEC', 'NONBLOCK']), z.int32()]))),
  },
  doc: `Calls epoll_create1 with \`flags\` (\`CLOEXEC\`, \`NONBLOCK\` or a number), or with a \`size\` epoll_create. Like
    \`epoll-ctl\` it is under test: with no \`expect\` it must succeed, or the case fails.`,
  tests: 'control',
  expects: ['errno'],
  entries: ['epoll-calls'],
  makes: 'an epoll',
  problem: ({ size, flags }) => size !== undefined && flags !== undefined && 'give "size" or "flags", not both',
  c: ({ as, size, flags = 0 }, scene, step) => {
    const call =
      size === undefined
        ? epollCall(scene, 'epoll_create1', [typeof flags === 'string' ? `O_${flags}` : cInteger(flags)])
        : `epoll_create(${cInteger(size)})`;
    return scene.observe(step, { result: `${scene.fd(as)} = ${call}` });
  },
});

const OPERATIONS = { add: 1, delete: 2, modify: 3 };
const OPERATION_NAMES = ['', 'EPOLL_CTL_ADD', 'EPOLL_CTL_DEL', 'EPOLL_CTL_MOD'];

const member = optional(
  argument<Member>(
    (zod) =>
      zod.z.union([numberFrom(-1).schema(zod), zod.z.string().regex(RANGE)], 'expected a name, a number or a range'),
    { role: 'number', encode: () => undefined },
  ),
);

interface Change {
  add?: Member;
  modify?: Member;
  delete?: Member;
  operation?: number;
}

function changeOf(args: Change): { member: Member; operation: number } {
  const key = args.add !== undefined ? 'add' : args.modify !== undefined ? 'modify' : 'delete';
  return { member: args[key] ?? -1, operation: args.operation ?? OPERATIONS[key] };
}

const epollControl = step({
  args: {
    on: numberFrom(-1),
    add: member,
    modify: member,
    delete: member,
    events: optional(argument((zod) => eventNames(zod, 'asked'), { encode: (names) => names.join('+') })),
    data: optional(argument(wide)),
    operation: optional(int32),
    'event-at': optional(oneOf(['none', 'unmapped', 'straddling', 'read-only', 'before-guard'])),
  },
  doc: `Calls epoll_ctl on the instance \`on\`, for a descriptor or for each of a range. The \`data\` is by default the
    descriptor's number, so that an event can be expected under its name. \`operation\` is a number to pass in place of
    the usual one, and \`event-at\` places the event as a wait's \`memory\` does.`,
  tests: 'control',
  expects: ['returns', 'errno'],
  entries: ['epoll-calls'],
  needs: (args) => [args['event-at'] && args['event-at'] !== 'none' && 'memory-protection'],
  fromProcess: true,
  problem: (args) => !exactlyOne(args, ['add', 'modify', 'delete']) && 'give one of add, modify and delete',
  plan: (args, planner) => ({ member: planner.number(changeOf(args).member), operation: changeOf(args).operation }),
  c: (args, scene, step) => {
    const { member, operation } = changeOf(args);
    const range = parseRange(member);
    const fd = range ? 'fd' : scene.number(member);
    const place = args['event-at'];
    const event = epollEvent(scene, args.events ?? [], args.data === undefined ? fd : cInteger(args.data));
    const pointer = !place ? event : place === 'none' ? 'NULL' : copyOf(event, 'sizeof(struct epoll_event)', place);
    const name = OPERATION_NAMES[operation] || cInteger(operation);
    const control = epollCall(scene, 'epoll_ctl', [scene.number(args.on), name, fd, pointer]);
    if (!range) return scene.observe(step, { result: control });
    const each = loop(`for (int fd = ${range[0]}; fd <= ${range[1]} && result == 0; fd++)`, `result = ${control};`);
    return scene.observe(step, { before: ['int result = 0;', each], result: 'result' });
  },
});

export const epollSteps = { 'epoll-create': epollCreate, 'epoll-ctl': epollControl };
