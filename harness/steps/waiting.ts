import { braces } from '../cases/values.js';
import { EVENTS_OF_SET, keysOf, POLL_EVENTS, SETS, setsOfEvents } from '../cases/vocabulary.js';
import { listOf } from '../plan/protocol.js';
import { anyOf, block } from '../repro/c-text.js';
import { NotShort } from '../repro/short-text.js';
import { duration, fd, oneOf, optional } from './arguments.js';
import { step } from './descriptor.js';

const pause = step({
  args: { for: duration },
  doc: 'Sleeps. The duration grows with the time scale.',
  fromProcess: true,
  time: (args) => ({ pause: args.for }),
  plan: (args, planner) => ({ for: planner.paced(args.for) }),
  c: (args, scene) => {
    const length = scene.microseconds(args.for);
    return length < 1e6 ? `usleep(${length});` : `sleep(${Math.round(length / 1e6)});`;
  },
});

const settle = step({
  args: { fd, until: oneOf(keysOf(POLL_EVENTS)) },
  doc: 'Waits, with poll, for something that arrives in its own time. Where poll is broken or absent, it only pauses.',
  fromProcess: true,
  time: { settles: true },
  plan: ({ until }, { patience }) => ({ until: POLL_EVENTS[until], patience }),
  c: ({ fd, until }, scene) => `settle(${scene.fd(fd)}, ${POLL_EVENTS[until]});`,
  short: ({ fd, until }, scene) => {
    const event = POLL_EVENTS[until];
    // A hang-up or an error ends a poll for anything, perhaps before the event has come.
    return `poll(&(struct pollfd){${scene.fd(fd)}, ${event}, 0}, 1, 1000), usleep(10000); /* Let it arrive. */`;
  },
  helpers: {
    settle: `static void settle(int fd, short event) {
  struct pollfd watched = {fd, event, 0};
  for (int tries = 0; tries < 1000 && !(poll(&watched, 1, 0) > 0 && watched.revents & event); tries++) usleep(1000);
}`,
  },
});

const poll = step({
  args: { fd, with: optional(oneOf(['poll', 'epoll'])) },
  doc: 'Asks poll or epoll about it. `ready` lists the sets that the events stand for, by the table in select(2).',
  expects: ['ready'],
  onlyLooks: true,
  needs: (args) => ['poll', args.with === 'epoll' && 'epoll'],
  trace: ({ events }) => braces(setsOfEvents(listOf(events))),
  c: (args, scene, step) => {
    const asked = `${scene.fd(args.fd)}, POLLIN | POLLOUT | POLLPRI`;
    const ask =
      args.with === 'epoll'
        ? [
            'struct epoll_event event = {0};',
            `must(epoll_wait(epoll_watching(${asked}), &event, 1, 0));`,
            'int events = event.events;',
          ]
        : [`struct pollfd watched = {${asked}, 0};`, 'must(poll(&watched, 1, 0));', 'int events = watched.revents;'];
    const fits = anyOf(
      scene
        .outcomes(step)
        .map(({ ready }) =>
          SETS.map((set) => ready && `${ready.includes(set) ? '' : '!'}(events & (${EVENTS_OF_SET[set].join(' | ')}))`),
        ),
    );
    if (scene.isShort) throw new NotShort();
    if (scene.focus.only) {
      const verdict = `check(${scene.isJudged(step) && scene.focus.wants(step, 'poll') ? fits : 1});`;
      return [scene.announce(step), ...block('', [...ask, scene.print('observed: events %#x', 'events'), verdict])];
    }
    // poll is a witness. Where it alone is wrong, it is a broken neighbour.
    scene.declare('static int poll_differs;');
    scene.lastStatements.add('premise("poll answers as expected", failed || !poll_differs);');
    const report = scene.print('observed: events %#x: %s\\n', 'events', 'fits ? "ok" : "poll differs"');
    return [scene.announce(step), ...block('', [...ask, `int fits = ${fits};`, report, 'poll_differs |= !fits;'])];
  },
  headers: { 'poll.h': /\bPOLL[A-Z]|pollfd|\bp?poll\(/ },
});

export const waitingSteps = { title: 'Waiting without select', steps: { pause, settle, poll } };
