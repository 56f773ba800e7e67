/** Finds which optional parts of the probe a libc cannot build. */
import { errorLines, undefinedSymbols } from './diagnostics.js';
import { OPTIONAL_PARTS } from './sources.js';
import type { Built } from './toolchain.js';

/** Names in an error that point to a part. They only shorten the search, which tries every guess. */
const HINTS: Record<string, RegExp> = {
  SIGNALS: /^(signal\.h|sig[a-z_]+|SIG\w+|SA_\w+|raise|kill|pthread_(sigmask|kill))$/,
  CLOCK_GETTIME: /^(clock_get(time|res)|CLOCK_MONOTONIC)$/,
  TIMERS: /^([gs]etitimer|itimerval|ITIMER_REAL)$/,
  PSELECT: /^pselect/,
  FORK: /^(sys\/wait\.h|v?fork|waitpid|waitid|setpgid|WNOHANG)$/,
  THREADS: /^(-l?)?pthread(?!_sigmask|_kill)|^(semaphore\.h|sem_\w+)$/,
  SOCKETS: /^(sys\/socket\.h|(netinet|arpa)\/.*|socket|bind|listen|accept|connect|[gs]etsock\w+|sockaddr(_in)?)$/,
  PTYS: /^(termios(\.h)?|posix_openpt|grantpt|unlockpt|ptsname\w*|tc[gs]etattr|cfmakeraw)$/,
  MMAP: /^(sys\/mman\.h|mmap|munmap|mprotect|MAP_\w+|PROT_\w+)$/,
  RLIMIT: /^(sys\/resource\.h|[gs]etrlimit|rlimit|RLIMIT_\w+)$/,
  LINUX: /^(linux\/.*|syscall(\.h)?|(sys\/)?(personality|prctl|syscall).*)$/,
  PIPES: /^pipe2?$/,
  POLL: /^((sys\/)?poll\.h|poll|pollfd|POLL[A-Z]+)$/,
  DUP: /^(dup[23]?|F_DUPFD)$/,
  FILES: /^(dirent\.h|(open|read|close)dir|mkdir|rmdir|mkdtemp|unlink|lseek)$/,
  FIFOS: /^mkfifo$/,
  NONBLOCKING: /^(fcntl|O_NONBLOCK|F_[GS]ETFL)$/,
  IPV6: /^(sockaddr_in6|in6addr_\w+|AF_INET6)$/,
  UNIX_SOCKETS: /^(sys\/un\.h|sockaddr_un|socketpair|AF_UNIX)$/,
  UNAME: /^(sys\/utsname\.h|uname|utsname)$/,
  EVENTS: /^(sys\/)?(epoll(?!_pwait|_create1)|eventfd|timerfd|signalfd|inotify)/,
  STDIO: /^(stdio\.h|fdopen|fclose)$/,
  PPOLL: /^ppoll/,
  EPOLL_PWAIT: /^epoll_pwait$/,
  EPOLL_CREATE1: /^epoll_create1$/,
};

export function partsNamedIn(errors: string): string[] {
  const symbols = undefinedSymbols(errors).map((symbol) => symbol.replace(/^(__wrap_|_+)|(_time)?64$/g, ''));
  const words = errorLines(errors).flatMap(
    (line) => line.replace(/^.*?error:|; did you mean.*/g, '').match(/[\w./-]+/g) ?? [],
  );
  return OPTIONAL_PARTS.filter((part) => [...symbols, ...words].some((name) => HINTS[part]?.test(name)));
}

/** Each part that has to be left out, with what the compiler said when it was put in. */
export type MissingParts = Map<string, string>;

/**
 * `errors` are those of the whole probe, and `attempt` builds it without some of the `candidates`.
 * Where even the barest probe does not build, its errors are returned.
 */
export async function findMissingParts(
  candidates: readonly string[],
  errors: string,
  attempt: (without: readonly string[]) => Promise<Built>,
): Promise<MissingParts | string> {
  const outcomes = new Map<string, string | undefined>([['', errors]]);
  const errorsWithout = async (parts: readonly string[]): Promise<string | undefined> => {
    if (!outcomes.has(parts.join())) outcomes.set(parts.join(), (await attempt(parts)).errors);
    return outcomes.get(parts.join());
  };
  let without: readonly string[] = [];
  for (let left: string | undefined = errors; left !== undefined; left = await errorsWithout(without)) {
    if (without.length === candidates.length) return left;
    const suspects = [...without, ...partsNamedIn(left)];
    const wider = candidates.filter((part) => suspects.includes(part));
    without = wider.length > without.length ? wider : candidates;
  }
  // No part is given up on a guess: each is put back, and stays out only if the build then fails.
  const missing: MissingParts = new Map();
  for (const part of [...without]) {
    const fewer: string[] = without.filter((other) => other !== part);
    const complaint = await errorsWithout(fewer);
    if (complaint === undefined) without = fewer;
    else missing.set(part, complaint);
  }
  return missing;
}
