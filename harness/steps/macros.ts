import type { Deed } from '../c/scene.js';
import { loop } from '../c/text.js';
import { argument, flag, numberFrom, oneOf, optional } from '../language/arguments.js';
import type { Member } from '../language/values.js';
import { step, type StepDescriptor } from './descriptor.js';

const FORTIFY = `#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__)
#pragma GCC optimize("O1") /* Fortification needs the optimiser. */
#endif
#ifndef _FORTIFY_SOURCE
#define _FORTIFY_SOURCE 2
#endif`;

const FENCE = '0x5A5A5A5A';
const intact = [`the.before == ${FENCE}`, `the.after == ${FENCE}`];

const fdSet = step({
  args: { start: oneOf(['empty', 'full']) },
  doc: 'Makes the set that the macros work on.',
  c: ({ start }, scene) => {
    scene.add(
      'declarations',
      `static struct {\n  long before;\n  fd_set set;\n  long after;\n} the = {.before = ${FENCE}, .after = ${FENCE}};`,
    );
    return start === 'full'
      ? loop('for (int fd = 0; fd < FD_SETSIZE; fd++)', 'FD_SET(fd, &the.set);')
      : 'FD_ZERO(&the.set);';
  },
});

const macro = { tests: 'macro', after: 'fd-set', expects: ['crash'] } as const;

function onOneNumber(doc: string, { before = [], result }: Deed): StepDescriptor<{ fd: Member; fortified?: boolean }> {
  return step({
    args: { fd: numberFrom(-1), fortified: flag },
    doc,
    ...macro,
    needs: ({ fortified }) => [fortified && 'fortify'],
    c: ({ fd, fortified }, scene, step) => {
      if (fortified) scene.add('beforeHeaders', FORTIFY);
      return scene.observe(step, { before: [`volatile int number = ${scene.number(fd)};`, ...before], result, intact });
    },
  });
}

const FD_ZERO = step({
  args: {},
  doc: 'Empties the set.',
  ...macro,
  c: (_args, scene, step) => scene.observe(step, { before: ['FD_ZERO(&the.set);'], intact }),
});

const FD_SET = onOneNumber('Adds a number.', { before: ['FD_SET(number, &the.set);'] });
const FD_CLR = onOneNumber('Removes a number.', { before: ['FD_CLR(number, &the.set);'] });
const FD_ISSET: typeof FD_SET = {
  ...onOneNumber('Asks about a number.', { result: 'FD_ISSET(number, &the.set) != 0' }),
  onlyLooks: true,
  trace: ({ member }) => (member === '1' ? 'a member' : 'not a member'),
};

// These reach a C compiler, so they admit nothing that could end a declaration or start a directive.
const cName = argument(({ z }) => z.string().regex(/^(struct )?[A-Za-z_]\w{0,62}$/, 'expected a C identifier'));
const cType = argument(({ z }) => z.string().regex(/^[\w *]{1,80}$/, 'expected a C type made of words and "*"'));
const featureTest = argument(({ z }) =>
  z.string().regex(/^_[A-Z_]{1,40}=\w{1,20}$/, 'expected a feature test macro, such as _POSIX_C_SOURCE=200809L'),
);

const declares = step({
  args: {
    name: cName,
    as: oneOf(['type', 'structure', 'integer-type', 'signed-type', 'member', 'constant', 'function', 'macro']),
    of: optional(cName),
    type: optional(cType),
    parameters: optional(argument((zod) => zod.z.array(cType.schema(zod)))),
    header: optional(oneOf(['sys/select.h', 'sys/time.h'])),
    defines: optional(featureTest),
  },
  doc: `Is put to the target's compiler, and cannot be mixed with steps that run. A member needs \`of\` and \`type\`, and a
    function \`type\` and \`parameters\`. \`defines\` is \`_POSIX_C_SOURCE=200809L\` unless you give another feature test macro.`,
  tests: 'declaration',
  problem: ({ as, of, type, parameters }) => {
    if (as === 'member' && !(of && type)) return 'a member needs "of" and "type"';
    return as === 'function' && !(type && parameters) && 'a function needs "type" and "parameters"';
  },
});

export const macroSteps = {
  title: 'Macros and headers',
  doc: 'With `fortified: true`, a macro is as `_FORTIFY_SOURCE` defines it.',
  steps: { 'fd-set': fdSet, FD_ZERO, FD_SET, FD_CLR, FD_ISSET, declares },
};
