/** Each family's part in a reproducer. */
import type { Scene } from '../repro/scene.js';
import { entryOf } from './entries.js';
import { EpollArguments, INSTANCE_HELPERS } from './epoll/c-instance.js';
import { ARRAY_HELPERS, PollArguments } from './poll/c-array.js';
import { EVENT_HELPERS } from './poll/c-events.js';
import { SET_HELPERS } from './select/c-helpers.js';
import { SelectArguments } from './select/c-sets.js';
import type { Wait } from './wait/arguments.js';
import type { CallArguments } from './wait/c-arguments.js';

const WRITERS = { select: SelectArguments, poll: PollArguments, epoll: EpollArguments };

export const FAMILY_HELPERS = { ...SET_HELPERS, ...EVENT_HELPERS, ...ARRAY_HELPERS, ...INSTANCE_HELPERS };
export const FAMILY_HEADERS = { 'sys/epoll.h': /\bEPOLL/ };

export function argumentsFor(step: Wait, scene: Scene): CallArguments {
  return new WRITERS[entryOf(scene.entry).family](step, scene);
}
