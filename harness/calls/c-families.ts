/** Each family's part in a reproducer. */
import type { Scene } from '../repro/scene.js';
import { entryOf } from './entries.js';
import { EpollArguments, INSTANCE_HELPERS } from './epoll/c-instance.js';
import { ShortEpoll } from './epoll/c-short.js';
import { ARRAY_HELPERS, PollArguments } from './poll/c-array.js';
import { EVENT_HELPERS } from './poll/c-events.js';
import { ShortPoll } from './poll/c-short.js';
import { SET_HELPERS } from './select/c-helpers.js';
import { SelectArguments } from './select/c-sets.js';
import { ShortSelect } from './select/c-short.js';
import type { Wait } from './wait/arguments.js';
import type { CallArguments } from './wait/c-arguments.js';
import type { ShortArguments } from './wait/c-short-arguments.js';

const SHORT_WRITERS = { select: ShortSelect, poll: ShortPoll, epoll: ShortEpoll };
const WRITERS = { select: SelectArguments, poll: PollArguments, epoll: EpollArguments };

export const FAMILY_HELPERS = { ...SET_HELPERS, ...EVENT_HELPERS, ...ARRAY_HELPERS, ...INSTANCE_HELPERS };
export const FAMILY_HEADERS = { 'sys/epoll.h': /\bEPOLL|\bepoll_(event|create1?|ctl|p?wait2?)\b/ };

export function argumentsFor(step: Wait, scene: Scene): CallArguments {
  return new WRITERS[entryOf(scene.entry).family](step, scene);
}

export function shortArgumentsFor(step: Wait, scene: Scene): ShortArguments {
  return new SHORT_WRITERS[entryOf(scene.entry).family](step, scene);
}
