/** The C for events, and for the calls that make and change an epoll instance. */
import { entryOf } from '../calls/entries.js';
import type { Scene } from './scene.js';

export function eventBits(scene: Scene, events: readonly string[]): string {
  const prefix = entryOf(scene.entry).family.toUpperCase();
  // Not every libc gives epoll's name for this one.
  return events.map((event) => (prefix === 'EPOLL' && event === 'NVAL' ? '0x20' : prefix + event)).join(' | ') || '0';
}

export function epollEvent(scene: Scene, events: readonly string[], data: string): string {
  return `&(struct epoll_event){${eventBits(scene, events)}, {.u64 = ${data}}}`;
}

/** Through the libc or not, as the entry is. */
export function epollCall(scene: Scene, name: string, given: readonly string[]): string {
  return entryOf(scene.entry).systemCall ? `syscall(SYS_${name}, ${given.join(', ')})` : `${name}(${given.join(', ')})`;
}
