/** The small functions and headers that a reproducer may need. Each is included only if it is used. */
import { STEPS } from '../steps/index.js';
import { unique } from '../support/collections.js';
import { uses, withoutText } from './c-text.js';

/** A reproducer's exit status when a set-up step fails, which says nothing about select. */
export const SET_UP_FAILED = 2;

/** Those that belong to no one step. */
const COMMON_HELPERS = {
  failed: 'static int failed;',
  must: `#define must(call) succeeded((call), #call)
static long succeeded(long value, const char *call) {
  if (value >= 0) return value;
  fprintf(stderr, "set-up failed: %s: %s\\n", call, strerror(errno));
  exit(${SET_UP_FAILED});
}`,
  check: `static void check(int as_expected) {
  fprintf(OUT, "%s\\n", as_expected ? "ok" : "WRONG");
  failed |= !as_expected;
}`,
  now: `static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}`,
  show_result: `static void show_result(long n, int error) {
  fprintf(OUT, "observed: returns %ld%s%s", n, n < 0 ? ", " : "", n < 0 ? strerror(error) : "");
}`,
  WITHOUT_BLOCKING: `#define WITHOUT_BLOCKING(fd, call) \\
  do { int was = set_nonblocking(fd, 1); n = (call); error = errno; set_nonblocking(fd, was); } while (0)`,
};

const COMMON_HEADERS = {
  'dirent.h': /opendir/,
  'errno.h': /errno/,
  'fcntl.h': /fcntl|\bopen\(/,
  'limits.h': /LLONG_MIN/,
  'pthread.h': /pthread_/,
  'signal.h': /\bsig(?!ned)|\bSIG|kill\(/,
  'stdint.h': /u?int\d+_t/,
  'stdio.h': /printf/,
  'stdlib.h': /exit|alloc/,
  'string.h': /str[a-z]+\(|mem[a-z]+\(/,
  'sys/ioctl.h': /ioctl/,
  'sys/mman.h': /mmap\(/,
  'sys/select.h': /./,
  'sys/stat.h': /mkfifo|mkdir/,
  'sys/syscall.h': /syscall\(/,
  'sys/wait.h': /waitpid/,
  'time.h': /clock/,
  'unistd.h': /./,
};

/** The headers and helpers that `code` needs, to stand before it. */
export function preludeFor(code: string, constants: Record<string, string>): string {
  const descriptors = Object.values(STEPS);
  const unused = new Map(
    [COMMON_HELPERS, ...descriptors.map(({ helpers = {} }) => helpers)].flatMap(Object.entries<string>),
  );
  const helpers: string[] = [];
  const addThoseUsedBy = (user: string): void => {
    for (const [name, source] of unused) {
      if (!uses(user, name)) continue;
      unused.delete(name);
      addThoseUsedBy(source);
      helpers.push(source.replace(/\b(OUT|BUFFER_BYTES)\b/g, (constant) => constants[constant] ?? constant));
    }
  };
  addThoseUsedBy(code);
  const all = withoutText(code + helpers.join('\n'));
  const headers = [COMMON_HEADERS, ...descriptors.map(({ headers = {} }) => headers)]
    .flatMap(Object.entries<RegExp>)
    .flatMap(([header, trigger]) => (trigger.test(all) ? `#include <${header}>` : []));
  return [unique(headers).sort().join('\n'), ...helpers].join('\n\n');
}
