/** The C that belongs to no one step: printing, checking, the clock, and running the scenario. */

/** A reproducer's exit status when a set-up step fails, which says nothing about select. */
export const SET_UP_FAILED = 2;

export const COMMON_HELPERS = {
  say: '#define say(...) (fprintf(OUT, __VA_ARGS__), fflush(OUT))',
  failed: 'static int failed;',
  attempts_left: 'enum { AGAIN = 75 };\nstatic int attempts_left = 2;',
  must: `#define must(call) succeeded((call), #call)
static long succeeded(long value, const char *call) {
  if (value >= 0) return value;
  say("\\nset-up failed: %s: %s\\n", call, strerror(errno));
  exit(failed ? 1 : ${SET_UP_FAILED});
}`,
  premise: `static void premise(const char *what, int is_so) {
  if (!is_so) say("\\nset-up failed: this program needs that %s\\n", what), exit(failed ? 1 : ${SET_UP_FAILED});
}`,
  check: 'static void check(int ok) { say(": %s\\n", ok ? "ok" : "WRONG"), failed |= !ok; }',
  holds: `static int holds(const char *rule, int is_so) {
  if (!is_so) say(", fails the check \\"%s\\"", rule);
  return is_so;
}`,
  or_again: `/* For what a busy machine alone could spoil. */
static int or_again(int is_so) {
  if (!is_so && !failed && attempts_left) say(": load could explain this; starting again\\n"), _exit(AGAIN);
  return is_so;
}`,
  now: `#ifdef __KLIBC__
static long long now(void) { struct timeval t; gettimeofday(&t, NULL); return t.tv_sec * 1000000000LL + t.tv_usec * 1000; }
#else
static long long now(void) { struct timespec t; must(clock_gettime(CLOCK_MONOTONIC, &t)); return t.tv_sec * 1000000000LL + t.tv_nsec; }
#endif`,
  tick: `#ifdef __KLIBC__
static long tick(void) { return 1000; }
#else
static long tick(void) { struct timespec t; return clock_getres(CLOCK_MONOTONIC, &t) == 0 && t.tv_nsec > 1 ? t.tv_nsec : 0; }
#endif`,
  cpu_time: `static long long cpu_time(void) {
  struct rusage used;
  must(getrusage(RUSAGE_SELF, &used));
  return (used.ru_utime.tv_sec + used.ru_stime.tv_sec) * 1000000000LL + (used.ru_utime.tv_usec + used.ru_stime.tv_usec) * 1000LL;
}`,
  show_result: `static void show_result(long n, int error) {
  say("observed: returns %ld%s%s", n, n < 0 ? ", " : "", n < 0 ? strerror(error) : "");
}`,
  WITHOUT_BLOCKING: `#define WITHOUT_BLOCKING(fd, call) \\
  do { int was = set_nonblocking(fd, 1); n = (call); error = errno; set_nonblocking(fd, was); } while (0)`,
  shared: `static void *shared(size_t size) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  premise("mmap works", memory != MAP_FAILED);
  return memory;
}`,
  in_scratch_folder: `static int in_scratch_folder(int (*run)(void)) {
  char folder[4096];
  snprintf(folder, sizeof folder, "%s/repro-%lld", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp", now());
  must(mkdir(folder, 0700) || chdir(folder) ? -1 : 0);
  int status = run();
  DIR *listing = opendir(".");
  for (struct dirent *entry; listing && (entry = readdir(listing));) unlink(entry->d_name);
  if (listing) closedir(listing);
  rmdir(folder);
  return status;
}`,
};

/** What takes the place of the helpers above in a short program. */
export const SHORT_COMMON_HELPERS = {
  say: '#define say printf',
  must: `static long must(long n) { if (n < 0) perror("set-up"), exit(${SET_UP_FAILED}); return n; }`,
  premise: `#define premise(what, is_so) if (!(is_so)) puts("set-up: this needs that " what), exit(${SET_UP_FAILED})`,
};

/** A short program has no runtime, which would need these anyway. */
export const SHORT_HEADERS = {
  'sys/select.h': /fd_set|FD_SETSIZE|\bp?select\(|suseconds_t/,
  'unistd.h':
    /\b(_exit|alarm|chdir|close|dup\d?|exec\w+|fork|ftruncate|get\w*id|lseek|pause|pipe2?|p?read|p?write|rmdir|set\w*id|syscall|sysconf|tc[gs]etpgrp|unlink|u?sleep)\(/,
};

export const COMMON_HEADERS = {
  'dirent.h': /opendir/,
  'errno.h': /errno/,
  'fcntl.h': /fcntl|\bopen\(|\bO_[A-Z]/,
  'limits.h': /LLONG_MIN|LONG_BIT/,
  'pthread.h': /pthread_/,
  'signal.h': /\bsig(?!ned)|\bSIG|_NSIG|kill\(/,
  'stdint.h': /u?int\d+_t/,
  'stdio.h': /printf|puts|perror/,
  'stdlib.h': /\bexit|alloc|mkdtemp/,
  'string.h': /str[a-z]+\(|mem[a-z]+\(/,
  'sys/ioctl.h': /ioctl/,
  'sys/mman.h': /mmap\(/,
  'sys/resource.h': /rusage/,
  'sys/select.h': /./,
  'sys/stat.h': /mkfifo|mkdir/,
  'sys/syscall.h': /syscall\(/,
  'sys/time.h': /gettimeofday/,
  'sys/wait.h': /\bwait(pid)?\(/,
  'time.h': /clock/,
  'unistd.h': /./,
};

/** WASI has no processes and no signals, which every program mentions but only some cases need. */
export const NOT_ON_WASI = ['signal.h', 'sys/wait.h'];

/** The scenario runs in a child, so that a crash or a hang is reported too. `patience` is in hundredths of a second. */
export function mainFunctions(
  patience: number,
  { makesFiles, mayCrash }: Record<'makesFiles' | 'mayCrash', boolean>,
): string {
  const start = makesFiles ? 'in_scratch_folder(attempt)' : 'attempt()';
  const allowedCrash = '  if (patience > 0 && WTERMSIG(status) < 32 && *may_crash >> WTERMSIG(status) & 1) return 0;\n';
  return `/* In a child, so that a crash or a hang is reported too; here, if there is no fork. */
static int attempt(void) {
#ifndef __wasi__
  int status = 0, patience = ${patience};
  sigset_t none;
  sigemptyset(&none), sigprocmask(SIG_SETMASK, &none, NULL);
  for (int number = 1; number < 32; number++) signal(number, number == SIGPIPE ? SIG_IGN : SIG_DFL);
${mayCrash ? '  may_crash = shared(sizeof *may_crash);\n' : ''}  pid_t child = fork();
  if (child == 0) exit(scenario());
  if (child < 0) return attempts_left = 0, scenario();
  for (; waitpid(child, &status, WNOHANG) == 0; usleep(10000))
    if (--patience == 0) kill(child, SIGKILL);
  if (WIFEXITED(status) && (WEXITSTATUS(status) <= ${SET_UP_FAILED} || WEXITSTATUS(status) == AGAIN)) return WEXITSTATUS(status);
  if (WIFEXITED(status)) return say("observed: exit with status %d\\n", WEXITSTATUS(status)), 1;
  say(patience > 0 ? "observed: killed by signal %d\\n" : "observed: no return (ended by signal %d)\\n", WTERMSIG(status));
${mayCrash ? allowedCrash : ''}  return 1;
#else
  return attempts_left = 0, scenario();
#endif
}

int main(void) {
  int status;
  while ((status = ${start}) == AGAIN && attempts_left--) continue;
  return status == AGAIN ? 1 : status;
}`;
}
