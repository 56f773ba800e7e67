/** The checks on steps that make no call. */
import { allOf, anyOf, cString } from '../c/text.js';
import { members as memberList } from '../language/arguments.js';
import { listOf } from '../language/fields.js';
import { braces, type Member, parseRange } from '../language/values.js';
import { EVENTS_OF_SET, type SetName, SETS, setsOfEvents } from '../language/vocabulary.js';
import type { Breach, Expected } from './descriptor.js';
import { decodeSet, sameMembers } from './observed.js';

function differs(expected: string | boolean, got: string | boolean): Breach | false {
  return expected !== got && { expected: String(expected), got: String(got) };
}

export const data: Expected<{ data: string }> = {
  keys: { data: { schema: ({ z }) => z.string(), steps: ['read'], doc: 'The bytes that were read.' } },
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'leaves the wrong data to be read', isVague: true },
  of: 'any',
  judge: ({ data }, { fields }) =>
    data !== undefined && differs(JSON.stringify(data), JSON.stringify(fields.data ?? '(more than 256 bytes)')),
  c({ data }) {
    if (data === undefined) return [];
    const { length } = new TextEncoder().encode(data);
    return [`n == ${length}`, length > 0 && `memcmp(buffer, ${cString(data)}, ${length}) == 0`];
  },
};

export const nonblocking: Expected<{ nonblocking: boolean }> = {
  keys: { nonblocking: { schema: ({ z }) => z.boolean(), steps: ['flags'], doc: 'Whether O_NONBLOCK is set.' } },
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'changes O_NONBLOCK' },
  of: 'any',
  judge: ({ nonblocking }, { fields }) => nonblocking !== undefined && differs(nonblocking, fields.nonblocking === '1'),
  c: ({ nonblocking }) => [nonblocking !== undefined && `(n & O_NONBLOCK) ${nonblocking ? '!=' : '=='} 0`],
};

export const poll: Expected<{ ready: SetName[] }> = {
  keys: {
    ready: {
      schema: ({ z }) => z.array(z.enum(SETS)),
      steps: ['readiness', 'poll'],
      doc: 'The sets that the descriptor is in, as in `[read, write]`.',
    },
  },
  gravity: 'witness',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'is not borne out by poll' },
  of: 'any',
  judge: ({ ready }, { fields }) =>
    ready && differs(braces(SETS.filter((set) => ready.includes(set))), braces(setsOfEvents(listOf(fields.events)))),
  c: ({ ready }) =>
    SETS.map((set) => ready && `${ready.includes(set) ? '' : '!'}(n & (${EVENTS_OF_SET[set].join(' | ')}))`),
};

export const member: Expected<{ member: boolean }> = {
  keys: { member: { schema: ({ z }) => z.boolean(), steps: ['FD_ISSET'], doc: 'Whether the number is in the set.' } },
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'gives the wrong answer' },
  of: 'any',
  judge: ({ member }, { fields }) => member !== undefined && differs(member, fields.member === '1'),
  c: ({ member }) => [member !== undefined && `n == ${Number(member)}`],
};

/** The condition that `fd` is one of these members. */
export function among(fd: string, members: readonly Member[], number: (member: Member) => string): string {
  return anyOf(
    members.map((each) => {
      const range = parseRange(each);
      return range ? allOf([`${fd} >= ${range[0]}`, `${fd} <= ${range[1]}`]) : `${fd} == ${number(each)}`;
    }),
  );
}

export const members: Expected<{ members: Member[] }> = {
  keys: {
    members: {
      schema: memberList.schema,
      steps: ['FD_ZERO', 'FD_SET', 'FD_CLR', 'FD_ISSET'],
      doc: 'The whole set after a macro.',
    },
  },
  gravity: 'effect',
  doubt: false,
  isPunctual: false,
  isHarmless: false,
  report: { severity: 'answer', does: 'leaves the wrong members in the set' },
  of: 'any',
  judge({ members }, { fields, descriptors }) {
    if (!members) return undefined;
    const [wanted, held] = [descriptors.numbers(members), decodeSet(fields.members ?? '')];
    return !sameMembers(wanted, held) && { expected: descriptors.show(wanted), got: descriptors.show(held) };
  },
  c({ members }, site) {
    if (!members) return [];
    const term = `(FD_ISSET(fd, &the.set) != 0) != (${among('fd', members, (each) => site.scene.number(each))})`;
    return [`${site.tally('wrong', { loop: 'for (int fd = 0; fd < FD_SETSIZE; fd++)', term }, '%d wrong bits')} == 0`];
  },
};
