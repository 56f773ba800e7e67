/** How each outside function of the probe can go wrong. One that is not named here fails with -1 and errno. */
import type { CallFamily } from '../harness/index.js';

export type Mode = 'enosys' | 'eperm' | 'crash' | 'hang' | 'idle';

export interface Neighbour {
  /** A system call is named as `SYS_gettid`. */
  name: string;
  number: number;
}

/** It starts the probe, is the FD_* macros themselves, or stands for the system calls, which count one by one. */
export const UNWRAPPED = ['__libc_start_main', '__fdelt_chk', 'syscall'];

const COMPUTES =
  /^(mem(chr|cmp|cpy|move|set)|str\w+|atoi|[hn]to[hn][sl]|sig(empty|fill|add|del)set|sigismember|__(errno|libc)\w+)$/;
const CANNOT_FAIL =
  /^(mem(chr|cmp|cpy|move|set)|str\w+|atoi|[hn]to[hn][sl]|_\w+|free|getp?pid|pthread_self|siglongjmp|mallinfo2|gnu_\w+)$/;
const FAILS_WITH_ZERO = /^([cm]alloc|realloc|opendir|readdir|fdopen|ptsname|getenv|isatty|alarm)$/;
const FAILS_WITH_NUMBER = /^(pthread_\w+|posix_memalign)$/;
/** Zero is no success of these. */
const GIVES_AN_ADDRESS = /^([cm]alloc|realloc|opendir|fdopen|ptsname|mmap)$/;

/** The initialiser of a `neighbour` in test/neighbours/strike.h. */
export function inC({ name, number }: Neighbour): string {
  const refusal = FAILS_WITH_ZERO.test(name) ? 'ZERO' : FAILS_WITH_NUMBER.test(name) ? 'ERROR_NUMBER' : 'MINUS_ONE';
  const facts = [COMPUTES.test(name), name === 'read', /^(write|send|sendto)$/.test(name)];
  return [number, refusal, ...facts.map(Number)].join(', ');
}

export function modesEverywhere({ name }: Neighbour): Mode[] {
  if (CANNOT_FAIL.test(name)) return ['crash', 'hang'];
  return ['enosys', 'eperm', 'crash', 'hang', ...(GIVES_AN_ADDRESS.test(name) ? [] : ['idle' as const])];
}

/** What only computes has no cause to refuse in one place and not in another. */
export function modesAtOneSite({ name }: Neighbour): Mode[] {
  return CANNOT_FAIL.test(name) || COMPUTES.test(name) ? ['crash', 'hang'] : ['eperm', 'crash', 'hang'];
}

/** In the jobs of this family, the function is under test and no neighbour. */
export function familyUnderTest({ name }: Neighbour): CallFamily | undefined {
  if (name.includes('epoll')) return 'epoll';
  if (name.includes('poll')) return 'poll';
  return name.includes('select') ? 'select' : undefined;
}
