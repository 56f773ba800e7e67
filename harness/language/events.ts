/** The events of poll and epoll, and lists of descriptors that have them. A name is POLLIN's without POLL. */
import type { z } from 'zod';
import { LIMITS } from '../support/limits.js';
import { braces, type Member, RANGE, RELATIVE } from './values.js';
import type { SetName } from './vocabulary.js';
import type { Zod } from './zod.js';

/** OTHER stands for the bits that mean nothing. */
export const EVENTS = [
  'IN',
  'RDNORM',
  'RDBAND',
  'PRI',
  'OUT',
  'WRNORM',
  'WRBAND',
  'ERR',
  'HUP',
  'RDHUP',
  'NVAL',
  'OTHER',
] as const;
export const EPOLL_FLAGS = ['ET', 'ONESHOT', 'EXCLUSIVE', 'WAKEUP'] as const;
/** Reported whether or not they were asked for. */
export const UNMASKABLE: readonly string[] = ['ERR', 'HUP', 'NVAL'];

/** What a set asks for, and the events that put a descriptor in it. */
export const EVENTS_FOR_SET: Record<SetName, { asks: string; answers: readonly string[] }> = {
  read: { asks: 'IN', answers: ['IN', 'HUP', 'ERR'] },
  write: { asks: 'OUT', answers: ['OUT', 'ERR'] },
  except: { asks: 'PRI', answers: ['PRI'] },
};

/** As a case has it: `[r: [IN], w: []]`. */
export type EventList = Record<string, string[]>[];

export interface Watched {
  member: Member;
  events: readonly string[];
}

export function watchedIn(list: EventList): Watched[] {
  return list.flatMap((item) => Object.entries(item).map(([member, events]) => ({ member, events })));
}

/** An expected event with a "?" may be there or not. */
export function isOptional(event: string): boolean {
  return event.endsWith('?');
}

export function bare(event: string): string {
  return isOptional(event) ? event.slice(0, -1) : event;
}

export function showEvents(events: readonly string[]): string {
  return events.join('|') || '0';
}

export function showWatched(list: readonly Watched[]): string {
  const shown = list.map(({ member, events }) => `${member}: ${showEvents(events)}`);
  return braces(shown.length > 12 ? [...shown.slice(0, 12), `${shown.length - 12} more`] : shown);
}

export function eventNames({ z }: Zod, kind: 'asked' | 'expected'): z.ZodType<string[]> {
  const more = kind === 'asked' ? EPOLL_FLAGS : EVENTS.map((event) => `${event}?`);
  return z.array(z.enum([...EVENTS, ...more]));
}

const KEY_HELP = 'expected one descriptor with its events, such as "r: [IN]"';

/** A key is a name, a number or a range. In an expectation it may also be the `data` of an epoll member. */
export function eventList(zod: Zod, kind: 'asked' | 'expected'): z.ZodType<EventList> {
  const number = kind === 'asked' ? /^-?\d{1,10}$/ : /^-?\d{1,19}$/;
  const isKey = (key: string): boolean =>
    number.test(key) ? kind === 'expected' || Number(key) === (Number(key) | 0) : RANGE.test(key) || RELATIVE.test(key);
  const item = zod.z
    .record(zod.z.string(), eventNames(zod, kind), KEY_HELP)
    .refine((map) => Object.keys(map).length === 1 && Object.keys(map).every(isKey), KEY_HELP);
  return zod.z.array(item).max(LIMITS.setMembers);
}
