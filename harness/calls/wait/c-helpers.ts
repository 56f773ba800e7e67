/** The C definitions that a reproducer of a wait may need. */
export const HELPERS = {
  MAX_OF: '#define MAX_OF(field) ((long long)(~0ULL >> (65 - 8 * sizeof(field))))',
  FOREVER: '#define FOREVER 0x1p100 /* longer than any timeout */',
  fenced: `/* A copy between two fences, which \`intact\` looks at. */
static void *fenced(const void *data, size_t size) {
  return memcpy((char *)memset(malloc(size + 512), 'F', size + 512) + 256, data, size);
}`,
  unfence: '#define unfence(copy) free((char *)(copy) - 256)',
  intact: `static int intact(const void *copy, size_t size) { /* With a size of 0, only the first fence. */
  for (int at = 0; at < 256; at++)
    if (((char *)copy)[at - 256] != 'F' || (size && ((char *)copy)[size + at] != 'F')) return 0;
  return 1;
}`,
  at_page_end: `/* A copy that follows a fence, and ends \`overhang\` bytes into an inaccessible page. */
static void *at_page_end(const void *data, size_t size, size_t overhang, int protection) {
  size_t page = sysconf(_SC_PAGESIZE), room = ((size + 256) / page + 1) * page;
  char *pages = mmap(NULL, 2 * room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  premise("mmap works", pages != MAP_FAILED);
  void *copy = memcpy((char *)memset(pages, 'F', room) + room + overhang - size, data, size);
  must(mprotect(pages, room, protection));
  premise("mmap works", mmap(pages + room, room, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) != MAP_FAILED);
  return copy;
}`,
  mask_now: `static unsigned long long mask_now(void) {
  unsigned long long bits = 0;
#ifndef __wasi__
  sigset_t set;
  must(sigprocmask(SIG_BLOCK, NULL, &set));
  for (int number = 1; number <= 64; number++) bits = bits << 1 | (sigismember(&set, number) == 1);
#endif
  return bits;
}`,
  table_size: `static int table_size(void) {
  FILE *status = fopen("/proc/self/status", "r");
  int size = -1;
  for (char line[256]; status && fgets(line, sizeof line, status);) sscanf(line, "FDSize: %d", &size);
  premise("/proc/self/status shows FDSize", size >= 0);
  fclose(status);
  return size;
}`,
  moments: `/* When the call started, and when the steps beside it began and ended. */
typedef volatile struct { long long start, acting, acted; } moments;`,
  unaligned_copy: `static void *unaligned_copy(const void *data, size_t size) {
  return memcpy((char *)memset(malloc(257 + size), 'F', 257) + 257, data, size);
}`,
  across_pages: `/* A copy that follows a fence, and whose first word ends a page. */
static void *across_pages(const void *data, size_t size, int flags) {
  size_t page = sysconf(_SC_PAGESIZE), room = (size / page + 2) * page;
  FILE *file = flags & MAP_ANONYMOUS ? NULL : tmpfile();
  if (file) must(ftruncate(fileno(file), room));
  char *pages = mmap(NULL, room, PROT_READ | PROT_WRITE, flags, file ? fileno(file) : -1, 0);
  must(pages == MAP_FAILED ? -1 : 0);
  if (flags & MAP_PRIVATE) mmap(pages, page, PROT_READ | PROT_WRITE, flags | MAP_FIXED, -1, 0);
  if (file) fclose(file);
  return memcpy((char *)memset(pages, 'F', page) + page - sizeof(long), data, size);
}`,
  in_thread: `/* The thread starts with every signal blocked, so that only the waiter takes them. */
static pthread_t in_thread(void *(*steps)(void *)) {
  pthread_t thread, *waiter = malloc(sizeof *waiter);
  sigset_t all, old;
  *waiter = pthread_self();
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &old);
  must((errno = pthread_create(&thread, NULL, steps, waiter)) ? -1 : 0);
  pthread_sigmask(SIG_SETMASK, &old, NULL);
  return thread;
}`,
  in_process: `static pid_t in_process(void *(*steps)(void *)) {
  pid_t child = must(fork());
  if (child > 0) return child;
  steps(NULL);
  _exit(failed);
}`,
  join_process: `static void join_process(pid_t child) {
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
  premise("the helper ends of itself", WIFEXITED(status));
  if (WEXITSTATUS(status) > 1) exit(failed ? 1 : WEXITSTATUS(status));
  failed |= WEXITSTATUS(status);
}`,
  kernel_long: `#ifdef __x86_64__ /* x32 too */
typedef long long kernel_long;
#else
typedef long kernel_long;
#endif`,
  kernel_timeval: `#if defined(__sparc__) && defined(__arch64__)
struct kernel_timeval { long tv_sec; int tv_usec; }; /* Padding follows. */
#else
struct kernel_timeval { kernel_long tv_sec, tv_usec; };
#endif`,
  kernel_timespec: 'struct kernel_timespec { kernel_long tv_sec, tv_nsec; };',
  kernel_timespec64: 'struct kernel_timespec64 { long long tv_sec, tv_nsec; };',
  KERNEL_SIGSET_BYTES: `#ifdef __mips__
#define KERNEL_SIGSET_BYTES 16
#else
#define KERNEL_SIGSET_BYTES 8
#endif`,
};
