import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, scratch } from './helpers.js';

const folder = scratch({});
let programs = 0;

/** Builds a reproducer and runs it. If it does not compile, the status is null. */
export async function compileAndRun(source, { cc = ['cc', '-Wall', '-Wextra', '-Werror', '-pipe'], exec = [] } = {}) {
  const program = join(folder, `repro-${programs++}`);
  writeFileSync(`${program}.c`, source);
  const threads = source.includes('<pthread.h>') ? ['-pthread'] : [];
  const compiled = await execute(cc[0], [...cc.slice(1), ...threads, `${program}.c`, '-o', program]);
  const [command, ...args] = [...exec, program];
  return compiled.status === 0 ? execute(command, args) : { ...compiled, status: null };
}
