/** The C that belongs to no one step: checking, the clock, threads and processes, and the watchdog. */
import { block, lines } from '../c/text.js';

/** A reproducer's exit status when a set-up step fails, which says nothing about select. */
export const SET_UP_FAILED = 2;

export const HELPERS = {
  must: `#define must(call) succeeded(call, #call)
static long succeeded(long result, const char *call) {
  if (result >= 0) return result;
  printf("set-up failed: %s: %s\\n", call, strerror(errno));
  exit(${SET_UP_FAILED});
}`,
  premise: `static void premise(const char *what, int is_so) {
  if (is_so) return;
  printf("set-up failed: this program needs that %s\\n", what);
  exit(${SET_UP_FAILED});
}`,
  check: `static void check(const char *what, int is_so) {
  if (is_so) return;
  printf("fails the check \\"%s\\": WRONG\\n", what);
  exit(1);
}`,
  check_round: `/* Of many rounds, only one that fails is shown. */
static void check_round(const char *report, const char *what, int is_so) {
  if (!is_so) printf("%s", report);
  check(what, is_so);
}`,
  retries: 'enum { AGAIN = 75 };\nstatic int retries = 2;',
  or_again: `/* For what a busy machine alone could spoil. */
static int or_again(int is_so) {
  if (is_so || retries == 0) return is_so;
  printf("load could explain this; starting again\\n");
  exit(AGAIN);
}`,
  or_again_if: '#define or_again_if(may_be_load, is_so) ((may_be_load) ? or_again(is_so) : (is_so))',
  may_crash: 'static volatile unsigned long long *may_crash; /* a bit for each signal that may end the test now */',
  give_up: `static void give_up(int number) {
  printf("observed: no return, but signal %d: WRONG\\n", number);
  _exit(1);
}`,
  now_ms: `static double now_ms(void) {
  struct timespec now;
  must(clock_gettime(CLOCK_MONOTONIC, &now));
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}`,
  tick_ms: `static double tick_ms(void) {
  struct timespec tick;
  return clock_getres(CLOCK_MONOTONIC, &tick) == 0 ? tick.tv_nsec / 1e6 : 0;
}`,
  mask_now: `static unsigned long long mask_now(void) {
  unsigned long long bits = 0;
  sigset_t set;
  must(sigprocmask(SIG_BLOCK, NULL, &set));
  for (int number = 1; number < NSIG && number <= 64; number++)
    bits = bits << 1 | (sigismember(&set, number) == 1);
  return bits;
}`,
  reset_dispositions: `static void reset_dispositions(void) {
  for (int number = 1; number < 32; number++)
    signal(number, SIG_DFL);
}`,
  is_default: `static int is_default(int number) {
  struct sigaction action;
  return sigaction(number, NULL, &action) < 0 || action.sa_handler == SIG_DFL;
}`,
  await_child: `/* If the child has failed, so has this process. */
static void await_child(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR)
    continue;
  check("the child exits", WIFEXITED(status));
  if (WEXITSTATUS(status) != 0) exit(WEXITSTATUS(status));
}`,
  enter_scratch_folder: `static char folder[4096];
static void enter_scratch_folder(void) {
  snprintf(folder, sizeof folder, "%s/repro-XXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp");
  must(mkdtemp(folder) ? chdir(folder) : -1);
}`,
};

/** What takes their place in a portable program. klibc has no clock_gettime or mkdtemp, and WASI no signals. */
export const PORTABLE_HELPERS = {
  now_ms: `#ifdef __KLIBC__
static double now_ms(void) {
  struct timeval now;
  must(gettimeofday(&now, NULL));
  return now.tv_sec * 1e3 + now.tv_usec / 1e3;
}
#else
${HELPERS.now_ms}
#endif`,
  tick_ms: `#ifdef __KLIBC__\n#define tick_ms() 0.001\n#else\n${HELPERS.tick_ms}\n#endif`,
  mask_now: `#ifdef __wasi__\n#define mask_now() 0ULL\n#else\n${HELPERS.mask_now}\n#endif`,
  give_up: `#ifndef __wasi__\n${HELPERS.give_up}\n#endif`,
  enter_scratch_folder: `static char folder[4096];
static void enter_scratch_folder(void) {
  const char *parent = getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp";
  snprintf(folder, sizeof folder, "%s/repro-%lld", parent, (long long)(now_ms() * 1e6));
  must(mkdir(folder, 0700));
  must(chdir(folder));
}`,
};

export const HEADERS = {
  'errno.h': /errno/,
  'fcntl.h': /fcntl|\bopen\(|\bO_[A-Z]/,
  'limits.h': /LLONG_MIN/,
  'poll.h': /\bPOLL[A-Z]|pollfd|\bp?poll\(/,
  'pthread.h': /pthread_/,
  'sched.h': /sched_yield/,
  'signal.h': /\bsig(?!ned)|\bSIG|NSIG|kill\(/,
  'stdint.h': /u?int\d+_t/,
  'stdio.h': /printf|perror/,
  'stdlib.h': /exit\(|alloc|getenv/,
  'string.h': /str[a-z]+\(|mem[a-z]+\(/,
  'sys/epoll.h': /\bEPOLL|\bepoll_(event|create1?|ctl|p?wait2?)\b/,
  'sys/ioctl.h': /ioctl/,
  'sys/mman.h': /mmap\(/,
  'sys/resource.h': /rusage|rlimit/,
  'sys/select.h': /fd_set|FD_SETSIZE|\bp?select\(/,
  'sys/stat.h': /mkfifo|mkdir/,
  'sys/syscall.h': /syscall\(/,
  'sys/time.h': /gettimeofday|itimer(val)?\b/,
  'sys/wait.h': /\bwaitpid\(/,
  'time.h': /clock|timespec/,
  'unistd.h':
    /\b(_exit|alarm|chdir|close|dup\d?|exec\w+|fork|ftruncate|get\w*id|pause|pipe|read|write|rmdir|set\w*id|syscall|sysconf|tcsetpgrp|unlink|u?sleep)\(/,
};

/** A portable program mentions processes and signals even if its case needs none. */
export const NOT_ON_WASI = ['signal.h', 'sys/wait.h'];

export interface Watchdog {
  seconds: number;
  retries: boolean;
  /** A signal that comes just before a call leaves it hanging. */
  retriesHang: boolean;
  /** A step allows one. */
  mayCrash: boolean;
  isPortable: boolean;
}

/** A main() that runs `test` in a child. Where there is no fork, it runs it once, by itself. */
export function underWatchdog({ seconds, retries, retriesHang, mayCrash, isPortable }: Watchdog): string[] {
  const alone = lines(retries && 'retries = 0;', 'return test();');
  const inChild = lines(
    mayCrash && 'may_crash = shared(sizeof *may_crash);',
    'pid_t child = fork();',
    'if (child == 0) exit(test());',
    retries ? block('if (child < 0)', alone) : 'if (child < 0) return test();',
    `int status = 0, ticks_left = ${seconds * 100};`,
    block(
      'while (waitpid(child, &status, WNOHANG) == 0)',
      'if (--ticks_left == 0) kill(child, SIGKILL);',
      'usleep(10000);',
    ),
    `if (WIFEXITED(status) && WEXITSTATUS(status) <= ${SET_UP_FAILED}) return WEXITSTATUS(status);`,
    retries && 'if (WIFEXITED(status) && WEXITSTATUS(status) == AGAIN) return AGAIN;',
    'if (WIFEXITED(status)) printf("observed: exit with status %d\\n", WEXITSTATUS(status));',
    'else if (ticks_left > 0) printf("observed: killed by signal %d\\n", WTERMSIG(status));',
    'else printf("observed: no return\\n");',
    mayCrash && 'if (WIFSIGNALED(status) && ticks_left > 0 && *may_crash >> (WTERMSIG(status) - 1) & 1) return 0;',
    retries && retriesHang ? 'return ticks_left > 0 ? 1 : AGAIN;' : 'return 1;',
  );
  const body = isPortable ? lines('#ifdef __wasi__', alone, '#else', inChild, '#endif') : inChild;
  const comment = '/* The test runs in a child, so that a crash or a hang is reported too. */';
  if (!retries) return [comment, ...block('int main(void)', body)];
  const main = [
    'int status = attempt();',
    ...block('while (status == AGAIN && retries > 0)', 'retries--;', 'fflush(stdout);', 'status = attempt();'),
    'return status == AGAIN ? 1 : status;',
  ];
  return [comment, ...block('static int attempt(void)', body), '', ...block('int main(void)', main)];
}
