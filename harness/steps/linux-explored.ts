/** Linux's own descriptors as `explore` makes them, and what it does to them. */
import type { Explorable, WrittenStep } from './descriptor.js';

const write = (fd: string): WrittenStep => ({ write: { fd, data: 'x' } });

export const EVENTFDS = [{}, { semaphore: true }].map((mode): Explorable => ({
  make: (it) => [{ eventfd: { as: it, ...mode } }],
  toggle: (it) => [{ write: { fd: it, counter: 1 } }, { read: it }],
  actions: (it) => [{ write: { fd: it, counter: 'max' } }, { write: { fd: it, counter: 2 } }],
}));

export const TIMERFDS = [{}, { clock: 'realtime' }].map((clock): Explorable => ({
  isAsynchronous: true,
  make: (it) => [{ timerfd: { as: it, ...clock } }],
  toggle: (it) => [{ arm: { fd: it, after: '1ns' } }, { drain: it }],
  actions: (it) =>
    [{ after: '60s' }, { after: 0 }, { after: '1ns', absolute: true }, { after: '1ns', every: '60s' }].map((time) => ({
      arm: { fd: it, ...time },
    })),
}));

export const SIGNALFD: Explorable = {
  make: (it) => [{ signalfd: { as: it, signals: ['SIGUSR1'] } }],
  actions: (it) => [
    { nonblocking: it },
    ...['SIGUSR1', 'SIGUSR2'].map((signal) => ({ 'signalfd-mask': { fd: it, signals: [signal] } })),
  ],
};

export const EPOLL: Explorable = {
  make: (it, peer) => [{ pipe: [`${it}-member`, peer] }, { epoll: { as: it, watch: `${it}-member` } }],
  toggle: (it, peer) => [write(peer), { drain: `${it}-member` }],
  actions: (it, peer) => [
    { close: peer },
    { close: `${it}-member` },
    { 'epoll-take': it },
    ...['level', 'edge', 'once'].map((trigger) => ({ 'epoll-change': { fd: it, modify: `${it}-member`, trigger } })),
    { 'epoll-change': { fd: it, add: peer, for: 'write' } },
    { 'epoll-change': { fd: it, delete: `${it}-member` } },
  ],
};

export function watcher(op: 'inotify' | 'fanotify'): Explorable {
  return {
    make: (it, peer) => [{ open: { as: peer, file: it, mode: 'write' } }, { [op]: { as: it, file: it } }],
    toggle: (it, peer) => [write(peer), { drain: it }],
    actions: (it) => [op === 'inotify' ? { unwatch: it } : { nonblocking: it }],
  };
}

export const MEMFD: Explorable = { make: (it) => [{ memfd: it }], actions: (it) => [write(it)] };

/** The child is never reaped, so its pid stays its own however often it is killed. */
export const PIDFD: Explorable = {
  make: (it) => [{ pidfd: it }],
  actions: (it) => [[{ 'end-child': it }, { settle: { fd: it, until: 'readable' } }], { nonblocking: it }],
};

/** The mounts are left out, since other programs change them. */
export const KERNEL_FILES_EXPLORED = ['random', 'sysfs'].map((kind): Explorable => ({
  make: (it) => [{ 'kernel-file': { as: it, kind } }],
  actions: (it) => [{ read: it }],
}));

export const MESSAGE_QUEUE: Explorable = {
  make: (it) => [{ 'message-queue': it }],
  toggle: (it) => [{ message: { fd: it, do: 'send' } }, { message: { fd: it, do: 'receive' } }],
  actions: (it) => [{ nonblocking: it }],
};

export const IO_URING: Explorable = {
  make: (it) => [{ 'io-uring': it }],
  actions: (it) =>
    [
      ['queue', 'submit'],
      ['queue', 'submit', 'reap'],
    ].map((deeds) => deeds.map((deed) => ({ ring: { fd: it, do: deed } }))),
};

export const USERFAULTFDS = [{}, { enabled: true }].map((state): Explorable => ({
  make: (it) => [{ userfaultfd: { as: it, ...state } }],
  actions: (it) => [true, false].map((on) => ({ nonblocking: { fd: it, on } })),
}));
