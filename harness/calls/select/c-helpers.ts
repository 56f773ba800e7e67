/** The C definitions that a reproducer needs for select's sets. */
export const SET_HELPERS = {
  BYTES_FOR: '#define BYTES_FOR(bits) (((bits) + 8 * sizeof(long) - 1) / (8 * sizeof(long)) * sizeof(long))',
  set_of: `/* A set that is larger than FD_SETSIZE is an array of fd_set. \`ranges\` holds pairs of first and last. */
static fd_set *set_of(int bits, const int *ranges) {
  fd_set *set = malloc((bits / FD_SETSIZE + 1) * sizeof *set);
  for (int part = 0; part <= bits / FD_SETSIZE; part++) FD_ZERO(&set[part]);
  for (; ranges[0] >= 0; ranges += 2) {
    premise("the set has room for its members", ranges[1] < bits);
    for (int fd = ranges[0]; fd <= ranges[1]; fd++) FD_SET(fd % FD_SETSIZE, &set[fd / FD_SETSIZE]);
  }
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
  count_bits: `/* The members below \`end\` that are not in \`but\`. */
static int count_bits(fd_set *set, int end, fd_set *but) {
  int members = 0;
  for (int fd = 0; fd < end; fd++) members += is_member(fd, set) && !(but && is_member(fd, but));
  return members;
}`,
  same: '#define same(a, b, end) (count_bits(a, end, b) + count_bits(b, end, a) == 0)',
  same_but: `static int same_but(fd_set *a, fd_set *b, int end, fd_set *optional) {
  for (int fd = 0; fd < end; fd++)
    if (is_member(fd, a) != is_member(fd, b) && !is_member(fd, optional)) return 0;
  return 1;
}`,
  show: `static void show(const char *name, fd_set *set, int end) {
  say(", %s {", name);
  for (int fd = 0, shown = 0; fd < end && shown < 12; fd++)
    if (is_member(fd, set)) say(shown++ ? ", %d" : "%d", fd);
  say("}");
}`,
  raw_select: `#if defined(__i386__) || defined(__m68k__) || defined(__arm__) /* The oldest form takes its arguments in memory. */
#define raw_select(n, r, w, e, t) syscall(SYS_select, (long[]){n, (long)(r), (long)(w), (long)(e), (long)(t)})
#else
#define raw_select(n, r, w, e, t) syscall(SYS_select, (long)(n), r, w, e, t)
#endif`,
};
