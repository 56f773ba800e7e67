/** The C definitions that a reproducer of a wait may need. */
export const HELPERS = {
  MAX_OF: '#define MAX_OF(field) ((long long)(~0ULL >> (65 - 8 * sizeof(field))))',
  set_of: `/* A set that is larger than FD_SETSIZE is an array of fd_set. The byte after it is a canary. */
static fd_set *set_of(size_t bytes, const int *ranges) {
  fd_set *set = calloc(1, bytes + sizeof *set);
  for (; ranges[0] >= 0; ranges += 2)
    for (int fd = ranges[0]; fd <= ranges[1]; fd++) FD_SET(fd % FD_SETSIZE, &set[fd / FD_SETSIZE]);
  ((char *)set)[bytes] = 'C';
  return set;
}`,
  SET: `#define SET(...) small_set((int[]){__VA_ARGS__, -1})
static fd_set *small_set(const int *fds) {
  fd_set *set = malloc(sizeof *set);
  FD_ZERO(set);
  for (; *fds >= 0; fds++) FD_SET(*fds, set);
  return set;
}`,
  is_member: '#define is_member(fd, set) (FD_ISSET((fd) % FD_SETSIZE, &(set)[(fd) / FD_SETSIZE]) != 0)',
  count: `static int count(fd_set *set, int end) {
  int members = 0;
  for (int fd = 0; fd < end; fd++) members += is_member(fd, set);
  return members;
}`,
  same: `/* Members of \`optional\` may differ. */
static int same(fd_set *a, fd_set *b, int end, fd_set *optional) {
  for (int fd = 0; fd < end; fd++)
    if (is_member(fd, a) != is_member(fd, b) && !(optional && is_member(fd, optional))) return 0;
  return 1;
}`,
  show: `static void show(const char *name, fd_set *set, int end) {
  fprintf(OUT, ", %s {", name);
  for (int fd = 0, shown = 0; fd < end && shown < 12; fd++)
    if (is_member(fd, set)) fprintf(OUT, shown++ ? ", %d" : "%d", fd);
  fprintf(OUT, "}");
}`,
  at_page_end: `/* A copy that ends \`overhang\` bytes into an inaccessible page. */
static void *at_page_end(const void *data, size_t size, size_t overhang, int protection) {
  size_t page = sysconf(_SC_PAGESIZE), room = (size / page + 1) * page;
  char *pages = mmap(NULL, 2 * room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  void *copy = memcpy(pages + room + overhang - size, data, size);
  must(mprotect(pages, room, protection));
  mmap(pages + room, room, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
  return copy;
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
  raw_select: `#ifdef __i386__ /* The oldest form takes its arguments in memory. */
#define raw_select(n, r, w, e, t) syscall(SYS_select, (long[]){n, (long)(r), (long)(w), (long)(e), (long)(t)})
#else
#define raw_select(n, r, w, e, t) syscall(SYS_select, (long)(n), r, w, e, t)
#endif`,
};
