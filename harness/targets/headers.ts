/** Header requirements, put to the target's compiler: each is a fragment that compiles only if it is met. */
import type { Case, StepOf } from '../cases/model.js';
import { groupBy } from '../support/collections.js';
import { TargetError } from '../support/errors.js';
import { withoutSources } from '../support/words.js';
import { errorsFirst, runCompiler } from './diagnostics.js';
import { hasPort } from './port.js';
import type { Finished, Workspace } from './workspace.js';

export type Declaration = StepOf<'declares'>;

/** The compiler's complaint about each declaration that is missing or wrong. */
export type Complaints = Map<Declaration, string>;

export function declarationsOf(subject: Case): Declaration[] {
  return subject.steps.filter((step) => step.op === 'declares');
}

/** Two declarations of one name conflict unless their types agree. */
function fragment({ args: { name, as, of, type, parameters = [] } }: Declaration, probe: string): string {
  const holds = (condition: string): string => `typedef char ${probe}[(${condition}) ? 1 : -1];`;
  const hasType = (expression: string, wanted: string): string =>
    `extern __typeof__(${expression}) ${probe};\nextern __typeof__(${wanted}) ${probe};`;
  const isInteger = `(${name})1 / 2 == 0`;
  switch (as) {
    case 'type':
      return holds(`sizeof(${name}) > 0`);
    case 'structure':
      return holds(`sizeof(${name}) > 0 && __builtin_classify_type(*(${name} *)0) == 12`);
    case 'integer-type':
      return holds(isInteger);
    case 'signed-type':
      return holds(`${isInteger} && (${name})-1 < 0 && (${name})1000000 == 1000000`);
    case 'member': {
      const is = (wanted: string): string => hasType(`((${of} *)0)->${name}`, wanted);
      if (name !== 'tv_nsec' || type !== 'long') return is(type ?? '');
      // x32 shares the structure with a 64-bit kernel.
      return `#if defined(__x86_64__) && defined(__ILP32__)\n${is('long long')}\n#else\n${is(type)}\n#endif`;
    }
    case 'function':
      return hasType(name, `${type}(${parameters.join(', ') || 'void'})`);
    case 'constant':
      return `#if !defined(${name}) || ${name} < 1\n#error "${name} is not a positive constant in #if"\n#endif`;
    case 'macro': {
      const call = `${name}(${name === 'FD_ZERO' ? '' : '0, '}set)`;
      const use = name === 'FD_ISSET' ? `return ${call};` : `if (set) ${call}; else return 1;\n  return 0;`;
      return `int ${probe}(fd_set *set) {\n#ifndef ${name}\n  (void)${name};\n#endif\n  ${use}\n}`;
    }
  }
}

/** The declarations must share their header and feature test macro. */
export function headerSource(declarations: readonly Declaration[]): string {
  const { header = 'sys/select.h', defines = '_POSIX_C_SOURCE=200809L' } = declarations[0]?.args ?? {};
  const [macro, value] = defines.split('=');
  const fragments = declarations.map((declaration, index) => fragment(declaration, `check_${index + 1}`));
  return [`#undef ${macro}`, `#define ${macro} ${value}`, `#include <${header}>`, ...fragments, ''].join('\n');
}

export function byContext(declarations: readonly Declaration[]): Declaration[][] {
  return [...groupBy(declarations, ({ args }) => `${args.header} ${args.defines}`).values()];
}

/** Nothing, where the compiler lacks the extensions that the fragments use, or a port file stands in for the header. */
export async function checkHeaders(
  declarations: readonly Declaration[],
  compiler: readonly string[],
  workspace: Workspace,
): Promise<Complaints | undefined> {
  const complaints: Complaints = new Map();
  if (declarations.length === 0) return complaints;
  if (hasPort(compiler)) return undefined;
  // Usually nothing is wrong, and one run of the compiler shows it.
  const files = byContext(declarations).map((group) => workspace.save('check.c', headerSource(group)));
  if ((await runCompiler([...compiler, '-w', '-fsyntax-only', ...files], workspace)).ok) return complaints;
  const compile = (source: string): Promise<Finished> => {
    const file = workspace.save('check.c', source);
    return runCompiler([...withoutSources(compiler), '-w', '-c', file, '-o', `${file}.o`], workspace);
  };
  // A fault of the source is reported with its place.
  const complaintIn = ({ stdout, stderr }: Finished): string => {
    const text = /^.*[:(]\d+\b.*?\berror\b[^:\n]*: (.*)/im.exec(stderr + stdout)?.[1];
    if (text) return text.slice(0, 200);
    throw new TargetError(
      `${compiler[0]} failed on a header check without naming a fault\n${errorsFirst(stderr)}`.trim(),
    );
  };
  const control = await compile('extern __typeof__(int) a;\ntypedef char b[__builtin_classify_type(a) + 1];\n');
  if (!control.ok) return undefined;
  for (const declaration of declarations) {
    const finished = await compile(headerSource([declaration]));
    if (!finished.ok) complaints.set(declaration, complaintIn(finished));
  }
  return complaints;
}
