/** Header requirements, put to the target's compiler: each is a fragment that compiles only if it is met. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, StepOf } from '../cases/model.js';
import { groupBy } from '../support/collections.js';
import type { Workspace } from './workspace.js';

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
    case 'member':
      return hasType(`((${of} *)0)->${name}`, type ?? '');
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

/** Nothing, where the compiler is missing or lacks the extensions that the fragments use. */
export async function checkHeaders(
  declarations: readonly Declaration[],
  compiler: readonly string[],
  workspace: Workspace,
): Promise<Complaints | undefined> {
  const save = (source: string): string => {
    const file = join(mkdtempSync(join(workspace.folder, 'header-')), 'check.c');
    writeFileSync(file, source);
    return file;
  };
  const complaint = async (source: string): Promise<string | undefined> => {
    const file = save(source);
    const { ok, stderr } = await workspace.run([...compiler, '-w', '-c', file, '-o', `${file}.o`]);
    return ok ? undefined : (/error: (.*)/.exec(stderr)?.[1] ?? 'it does not compile').slice(0, 200);
  };
  const complaints: Complaints = new Map();
  if (declarations.length === 0) return complaints;
  // Usually nothing is wrong, and one run of the compiler shows it.
  const files = byContext(declarations).map((group) => save(headerSource(group)));
  if ((await workspace.run([...compiler, '-w', '-fsyntax-only', ...files])).ok) return complaints;
  if (await complaint('extern __typeof__(int) a;\ntypedef char b[__builtin_classify_type(a) + 1];\n')) return undefined;
  for (const declaration of declarations) {
    const text = await complaint(headerSource([declaration]));
    if (text) complaints.set(declaration, text);
  }
  return complaints;
}
