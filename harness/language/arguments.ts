/** The kinds of argument that steps take: how each is checked, what it refers to, and how a plan spells it. */
import type { z } from 'zod';
import { LIMITS } from '../support/limits.js';
import type { AnyStep } from './step.js';
import { type Duration, DURATION, type Member, NAME, nanoseconds, RANGE, RELATIVE, SECOND } from './values.js';
import { SIGNALS } from './vocabulary.js';
import type { Zod } from './zod.js';

export type PlanValue = string | number | bigint | boolean | undefined;
export type PlanFields = Record<string, PlanValue>;

/** What a step may ask while its line in the plan is written. Times are in nanoseconds. */
export interface Planner {
  /** All the steps of the case. */
  steps: readonly AnyStep[];
  /** Whether the case runs on an entry of poll or epoll. */
  hasEventCalls: boolean;
  slot: (name: string) => number;
  number: (value: Member) => string;
  paced: (duration: Duration) => number;
  patience: number;
  /** The timeout that a call gets for the one that is written. */
  timeout: (call: AnyStep, written: Duration) => bigint;
  /** Who runs a call's `meanwhile` steps, and when. */
  helper: (call: AnyStep) => PlanFields;
}

export interface DescriptorUse {
  /** The one step that can have made it. */
  madeBy?: string;
  /** What it must be, such as "a socket". One whose kind varies is refused. */
  kind?: string;
  mayBeClosed?: boolean;
  /** It must have an address: only one that the case itself holds can be sent to. */
  bound?: boolean;
  binds?: boolean;
  closes?: boolean;
}

export interface Argument<Value = unknown> {
  schema: (zod: Zod) => z.ZodType<Value>;
  /** What the value refers to. A `number` may be relative to a descriptor, and `members` and `events` list such. */
  role?: 'descriptor' | 'new-descriptor' | 'new-ends' | 'number' | 'members' | 'events' | 'file' | 'new-file';
  use?: DescriptorUse;
  isOptional?: boolean;
  /** For the manual. */
  choices?: readonly string[];
  doc?: string;
  /** Its value in the plan, if that is not as written. */
  encode?(value: Value, planner: Planner): PlanValue | PlanFields;
}

export type Arguments = Record<string, Argument>;

type ValueOf<Of> = Of extends Argument<infer Value> ? Value : never;
type OptionalKeys<Shape> = { [Key in keyof Shape]: Shape[Key] extends { isOptional: true } ? Key : never }[keyof Shape];
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] };
export type ValuesOf<Shape> = Flat<
  { [Key in Exclude<keyof Shape, OptionalKeys<Shape>>]: ValueOf<Shape[Key]> } & {
    [Key in OptionalKeys<Shape>]?: ValueOf<Shape[Key]>;
  }
>;

export function argument<Value>(
  schema: (zod: Zod) => z.ZodType<Value>,
  rest?: NoInfer<Omit<Argument<Value>, 'schema'>>,
): Argument<Value> {
  return { schema, ...rest };
}

export function optional<Value>(required: Argument<Value>, doc?: string): Argument<Value> & { isOptional: true } {
  return { ...required, doc, isOptional: true };
}

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Argument<Choice> {
  return argument(({ z }) => z.enum(choices), { choices });
}

export function integer(least: number, most: number): Argument<number> {
  return argument(({ z }) => z.int().min(least).max(most));
}

export const flag = optional(argument(({ z }) => z.boolean(), { encode: (value) => value || undefined }));

const name = ({ z }: Zod): z.ZodString =>
  z.string().regex(NAME, 'a name is a letter, then letters, digits, "_" or "-"');
const slot = (value: string, planner: Planner): number => planner.slot(value);

export function descriptor(use: DescriptorUse = {}): Argument<string> {
  return argument(name, { role: 'descriptor', use, encode: slot });
}

export const fd = descriptor();
export const newDescriptor = argument(name, { role: 'new-descriptor', encode: slot });
export const ends = argument((zod) => zod.z.tuple([name(zod), name(zod)], 'expected two names, such as [r, w]'), {
  role: 'new-ends',
  encode: ([first, second], planner) => ({ first: planner.slot(first), second: planner.slot(second) }),
});
export const file = argument(name, { role: 'file' });
export const newFile = argument(name, { role: 'new-file' });

const NUMBER_HELP = `expected a number up to ${LIMITS.descriptorNumber}, a name, name+1 or FD_SETSIZE-1`;
const MEMBER_HELP = `expected a name, a number up to ${LIMITS.descriptorNumber} or a range such as 10..70`;
export const relative = ({ z }: Zod): z.ZodString => z.string().regex(RELATIVE, NUMBER_HELP);

export function numberFrom(least: number): Argument<Member> {
  return argument(
    (zod) => zod.z.union([integer(least, LIMITS.descriptorNumber).schema(zod), relative(zod)], NUMBER_HELP),
    {
      role: 'number',
      encode: (value, planner) => planner.number(value),
    },
  );
}

export const number = numberFrom(0);
export const members = argument(
  (zod) => {
    const { z } = zod;
    const plain = integer(0, LIMITS.descriptorNumber).schema(zod);
    return z
      .array(z.union([plain, z.string().regex(RANGE, MEMBER_HELP), relative(zod)], MEMBER_HELP))
      .max(LIMITS.setMembers);
  },
  { role: 'members' },
);

export const DURATION_HELP = 'expected 0 or a number with a unit (ns, us, ms, s, d), such as 20ms';
export const anyDuration = ({ z }: Zod): z.ZodType<Duration> =>
  z.union([z.literal(0), z.string().regex(DURATION, DURATION_HELP)], DURATION_HELP);
export const duration = argument(
  (zod) =>
    anyDuration(zod).refine(
      (value) => nanoseconds(value) <= LIMITS.waitSeconds * SECOND,
      `longer than the limit of ${LIMITS.waitSeconds}s`,
    ),
  { encode: (value) => nanoseconds(value) },
);

export const signal = argument(({ z }) => z.enum(SIGNALS));
export const signals = argument(
  (zod) =>
    zod.z.union(
      [zod.z.array(signal.schema(zod)), signal.schema(zod), zod.z.literal('all')],
      'expected a signal, a list of signals or "all"',
    ),
  { encode: String },
);

export function exactlyOne(args: Record<string, unknown>, keys: readonly string[]): boolean {
  return keys.filter((key) => args[key] !== undefined).length === 1;
}
