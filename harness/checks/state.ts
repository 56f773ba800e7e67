/** The checks on what a call leaves behind in its thread: signals, cancellation and memory. */
import type { Site } from '../c/scene.js';
import { allOf } from '../c/text.js';
import { signal } from '../language/arguments.js';
import { listOf } from '../language/fields.js';
import { braces } from '../language/values.js';
import type { Expected, Invariant, Key } from './descriptor.js';
import { MOST_PARTS, type Part, plainParts, sameMembers } from './observed.js';

type SignalList = 'handled' | 'pending' | 'blocked' | 'altered';

function signalsKey(doc: string, steps = ['wait', 'signals']): Key<string[]> {
  return { schema: (zod) => zod.z.array(signal.schema(zod)), steps, doc };
}

function signalCheck<Keys>(
  list: SignalList,
  own: Pick<Expected<Keys>, 'keys'> & { does: string; c: (expected: string[], site: Site) => string[] },
): Expected<Keys> {
  const beyond = (some: string[], others: string[]): Part[] =>
    plainParts(...some.filter((each) => !others.includes(each)).slice(0, MOST_PARTS));
  return {
    keys: own.keys,
    gravity: 'effect',
    doubt: false,
    isPunctual: false,
    isHarmless: false,
    report: { severity: 'answer', does: own.does, isVague: true },
    of: 'any',
    judge(outcome, { fields }) {
      const expected = outcome[list]?.toSorted();
      const got = expected && listOf(fields[list]).sort();
      if (!expected || !got || sameMembers(expected, got)) return undefined;
      const parts = { missing: beyond(expected, got), stray: beyond(got, expected) };
      return { expected: braces(expected), got: braces(got), ...parts };
    },
    c: (outcome, site) => (outcome[list] ? own.c(outcome[list], site) : []),
  };
}

function variableFor(name: string, list: SignalList): string {
  return `${name.toLowerCase().replace('+', '_plus_').replace('-', '_less_')}_${list}`;
}

export const handled: Expected<{ handled: string[] }> = signalCheck('handled', {
  keys: { handled: signalsKey('The signals whose handlers ran during the call, or for `signals` so far.') },
  does: 'runs the wrong handlers',
  c: (expected, site) =>
    site.scene.signals.map((signal) => {
      const [name, count] = [variableFor(signal, 'handled'), `handled[${signal}]`];
      const statements = site.hasResult
        ? { before: [`int ${name} = ${count};`], after: [`${name} = ${count} - ${name};`] }
        : { after: [`int ${name} = ${count};`] };
      site.read({ name, ...statements, shown: [`${signal} handled %d`, name] });
      return `${name} == ${expected.filter((each) => each === signal).length}`;
    }),
});

/** `look` fills the sigset_t that is named as the list is. */
function setHolds(
  list: SignalList,
  look: string,
  signals: readonly string[],
  expected: string[],
  site: Site,
): string[] {
  site.read({ name: list, after: [`sigset_t ${list};`, `must(${look});`] });
  return signals.map((signal) => {
    const name = variableFor(signal, list);
    site.read({
      name,
      later: [`int ${name} = sigismember(&${list}, ${signal});`],
      shown: [`${signal} ${list} %d`, name],
    });
    return expected.includes(signal) ? name : `!${name}`;
  });
}

export const pending: Expected<{ pending: string[] }> = signalCheck('pending', {
  keys: { pending: signalsKey('The signals that are pending afterwards.') },
  does: 'leaves the wrong signals pending',
  c: (expected, site) => setHolds('pending', 'sigpending(&pending)', site.scene.signals, expected, site),
});

export const blocked: Expected<{ blocked: string[] }> = signalCheck('blocked', {
  keys: { blocked: signalsKey('The signals that are blocked afterwards.') },
  does: 'leaves the wrong signals blocked',
  c(expected, site) {
    const signals = [...site.scene.signals, 'SIGKILL', 'SIGSTOP'];
    return setHolds('blocked', 'sigprocmask(SIG_BLOCK, NULL, &blocked)', signals, expected, site);
  },
});

export const altered: Expected<{ altered: string[] }> = signalCheck('altered', {
  keys: { altered: signalsKey('The signals that have a disposition which no step set.', ['signals']) },
  does: 'leaves a signal with the wrong disposition',
  c(expected, site) {
    const { scene, step } = site;
    const set = scene.steps.flatMap(({ op, args, number }) =>
      number < step.number && (op === 'handle' || op === 'ignore') ? (args as { signal: string }).signal : [],
    );
    const isSet = set.map((name) => `number == ${name}`).join(' || ') || '0';
    const sum = { loop: 'for (int number = 1; number < 32; number++)', term: `is_default(number) == (${isSet})` };
    scene.add('start', 'reset_dispositions();');
    return [`${site.tally('altered', sum, '%d altered')} == ${expected.length}`];
  },
});

export const mask: Invariant = {
  doc: "The thread's signal mask is restored.",
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: false,
  report: { severity: 'answer', does: 'does not restore the signal mask', implies: ['mask'] },
  restsOnMeanwhile: false,
  judge({ after: { value, fields } }) {
    if (fields['was-blocked'] === undefined || value === undefined) return undefined;
    return {
      expected: `the mask restored to ${braces(listOf(fields['was-blocked']))}`,
      // A mask restored from an unset variable differs in every run, and a baseline stores `got`.
      got: 'not restored',
      detail: braces(listOf(fields.blocked).slice(0, 8)),
    };
  },
  c(site) {
    const holds = site.read({
      name: 'mask_restored',
      before: ['unsigned long long mask_before = mask_now();'],
      after: ['int mask_restored = mask_now() == mask_before;'],
    });
    return [{ says: 'the signal mask restored', holds }];
  },
};

export const cancellation: Invariant = {
  doc: "In a wait with `cancellation`, the thread's cancellation state and type are restored.",
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: false,
  report: { severity: 'answer', does: "does not restore the thread's state of cancellation" },
  restsOnMeanwhile: false,
  judge: ({ fields }) =>
    Boolean(fields.cancellation) && { expected: 'the state and type of cancellation restored', got: 'changed' },
  c({ step: { args } }) {
    const state = `PTHREAD_CANCEL_${args.cancellation === 'disabled' ? 'DISABLE' : 'ENABLE'}`;
    const holds = `cancel_state == ${state} && cancel_type == PTHREAD_CANCEL_DEFERRED`;
    return [args.cancellation && { says: 'the state and type of cancellation restored', holds }];
  },
};

/** The macros get this one too. */
export const memory = {
  doc: 'The bytes around each argument are intact, and so is the mask that was passed.',
  gravity: 'effect',
  doubt: false,
  isPunctual: true,
  isHarmless: false,
  report: { severity: 'answer', does: 'writes to memory that it should leave alone' },
  restsOnMeanwhile: false,
  judge: ({ fields }) =>
    Boolean(fields.damaged) && {
      expected: 'memory intact',
      got: `written in or around ${braces(listOf(fields.damaged))}`,
      stray: plainParts(...listOf(fields.damaged)),
    },
  c: ({ intact }: Site) => [{ says: 'no write but the answer', holds: allOf(intact) }],
} satisfies Invariant;
