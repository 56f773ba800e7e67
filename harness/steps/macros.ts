import type { AnyStep } from '../cases/model.js';
import { type Member, numbersFrom, parseRange } from '../cases/values.js';
import { checkStep } from '../repro/conditions.js';
import type { Scene } from '../repro/scene.js';
import { argument, flag, numberFrom, oneOf, optional } from './arguments.js';
import { step, type StepDescriptor } from './descriptor.js';

const FORTIFY = `#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__)
#pragma GCC optimize("O1") /* Fortification needs the optimiser. */
#endif
#ifndef _FORTIFY_SOURCE
#define _FORTIFY_SOURCE 2
#endif`;

const fdSet = step({
  args: { start: oneOf(['empty', 'full']) },
  doc: 'Makes the set that the macros work on.',
  c: ({ start }, scene) => {
    scene.declare(
      'static struct { long before; fd_set set; long after; } the = {.before = 0x5A5A5A5A, .after = 0x5A5A5A5A};',
    );
    return start === 'full' ? 'for (int fd = 0; fd < FD_SETSIZE; fd++) FD_SET(fd, &the.set);' : 'FD_ZERO(&the.set);';
  },
});

function checkMacro(macro: AnyStep, scene: Scene, statements: string[]): string[] {
  const numbers = (member: Member): string | string[] => {
    const range = parseRange(member);
    return range ? numbersFrom(...range).map(String) : scene.number(member);
  };
  return checkStep(
    macro,
    scene,
    [...statements, 'show("members", &the.set, FD_SETSIZE);'],
    ({ member, members, crash }) => ({
      result: [crash && '0'],
      member: [member !== undefined && (member ? 'member' : '!member')],
      members: [members && `same(&the.set, SET(${members.flatMap(numbers).join(', ') || '-1'}), FD_SETSIZE)`],
      memory: ['the.before == 0x5A5A5A5A && the.after == 0x5A5A5A5A'],
    }),
  );
}

const macro = { tests: 'macro', after: 'fd-set', expects: ['members', 'crash'] } as const;

function onOneNumber(
  doc: string,
  use: (scene: Scene) => string[],
): StepDescriptor<{ fd: Member; fortified?: boolean }> {
  return step({
    args: { fd: numberFrom(-1), fortified: flag },
    doc,
    ...macro,
    needs: ({ fortified }) => [fortified && 'fortify'],
    c: ({ fd, fortified }, scene, step) => {
      if (fortified) scene.beforeHeaders.add(FORTIFY);
      return checkMacro(step, scene, [`volatile int fd = ${scene.number(fd)};`, ...use(scene)]);
    },
  });
}

const FD_ZERO = step({
  args: {},
  doc: 'Empties the set.',
  ...macro,
  c: (_args, scene, step) => checkMacro(step, scene, ['FD_ZERO(&the.set);', scene.print('observed: done')]),
});

const FD_SET = onOneNumber('Adds a number.', (scene) => ['FD_SET(fd, &the.set);', scene.print('observed: done')]);
const FD_CLR = onOneNumber('Removes a number.', (scene) => ['FD_CLR(fd, &the.set);', scene.print('observed: done')]);
const FD_ISSET: typeof FD_SET = {
  ...onOneNumber('Asks about a number.', (scene) => [
    'int member = FD_ISSET(fd, &the.set);',
    scene.print('observed: %d', 'member'),
  ]),
  expects: [...macro.expects, 'member'],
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
