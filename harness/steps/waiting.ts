import { sleepFor } from '../c/text.js';
import { duration, fd, oneOf, optional } from '../language/arguments.js';
import { listOf } from '../language/fields.js';
import { braces } from '../language/values.js';
import { keysOf, POLL_EVENTS, setsOfEvents } from '../language/vocabulary.js';
import { step } from './descriptor.js';

const pause = step({
  args: { for: duration },
  doc: 'Sleeps. The duration grows with the time scale.',
  fromProcess: true,
  time: (args) => ({ pause: args.for }),
  plan: (args, planner) => ({ for: planner.paced(args.for) }),
  c: (args, scene) => sleepFor(scene.paced(args.for)),
});

const settle = step({
  args: { fd, until: oneOf(keysOf(POLL_EVENTS)) },
  doc: 'Waits, with poll, for something that arrives in its own time. Where poll is broken or absent, it only pauses.',
  fromProcess: true,
  time: { settles: true },
  plan: ({ until }, { patience }) => ({ until: POLL_EVENTS[until], patience }),
  c: ({ fd, until }, scene) => `settle(${scene.fd(fd)}, ${POLL_EVENTS[until]});`,
  helpers: {
    settle: `static void settle(int fd, short event) {
  struct pollfd watched = {fd, event & (POLLERR | POLLHUP) ? POLLIN : event, 0}; /* macOS must be asked for something. */
  for (int tries = 0; tries < 1000 && !(poll(&watched, 1, 0) > 0 && watched.revents & event); tries++)
    usleep(1000);
}`,
  },
});

const poll = step({
  args: { fd, with: optional(oneOf(['poll', 'epoll'])) },
  doc: 'Asks poll or epoll about it. `ready` lists the sets that the events stand for, by the table in select(2).',
  onlyLooks: true,
  needs: (args) => ['poll', args.with === 'epoll' && 'epoll'],
  trace: ({ events }) => braces(setsOfEvents(listOf(events))),
  c: (args, scene, step) => {
    const asked = `${scene.fd(args.fd)}, POLLIN | POLLOUT | POLLPRI`;
    if (args.with === 'epoll') {
      const before = ['struct epoll_event event = {0};', `must(epoll_wait(epoll_watching(${asked}), &event, 1, 0));`];
      return scene.observe(step, { before, result: 'event.events' });
    }
    const before = [`struct pollfd watched = {${asked}, 0};`, 'must(poll(&watched, 1, 0));'];
    return scene.observe(step, { before, result: 'watched.revents' });
  },
});

export const waitingSteps = { title: 'Waiting without select', steps: { pause, settle, poll } };
