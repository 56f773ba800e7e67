/** The small functions and headers that a reproducer may need. Each is included only if it is used. */

/** A reproducer's exit status when a set-up step fails, which says nothing about select. */
export const SET_UP_FAILED = 2;

/** In the order of their definitions: each uses only those above it. */
const HELPERS: Record<string, string> = {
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
  MAX_OF: '#define MAX_OF(field) ((long long)(~0ULL >> (65 - 8 * sizeof(field))))',
  set_nonblocking: `static int set_nonblocking(int fd, int on) {
  int flags = must(fcntl(fd, F_GETFL));
  must(fcntl(fd, F_SETFL, on ? flags | O_NONBLOCK : flags & ~O_NONBLOCK));
  return (flags & O_NONBLOCK) != 0;
}`,
  WITHOUT_BLOCKING: `#define WITHOUT_BLOCKING(fd, call) \\
  do { int was = set_nonblocking(fd, 1); n = (call); error = errno; set_nonblocking(fd, was); } while (0)`,
  buffer: 'static char buffer[BUFFER_BYTES];',
  exhaust: `/* Writes, or reads, until that would block and has stayed so for \`quiet\` microseconds. */
static void exhaust(int fd, int writing, int quiet) {
  int was = set_nonblocking(fd, 1), moved;
  do {
    for (moved = 0; (writing ? write(fd, buffer, 4096) : read(fd, buffer, 4096)) > 0;) moved = 1;
    usleep(quiet);
  } while (moved && quiet);
  set_nonblocking(fd, was);
}`,
  settle: `static void settle(int fd, short event) {
  struct pollfd watched = {fd, event, 0};
  for (int tries = 0; tries < 1000 && !(poll(&watched, 1, 0) > 0 && watched.revents & event); tries++) usleep(1000);
}`,
  place_at: `static int place_at(int fd, int number) {
  struct rlimit limit;
  if (getrlimit(RLIMIT_NOFILE, &limit) == 0 && limit.rlim_cur <= (rlim_t)number) {
    limit.rlim_cur = number + 1;
    if (limit.rlim_max < limit.rlim_cur) limit.rlim_max = limit.rlim_cur;
    must(setrlimit(RLIMIT_NOFILE, &limit));
  }
  return must(dup2(fd, number));
}`,
  bind_here: `/* Binds to a free loopback port, or to a name in the current folder. */
static void bind_here(int fd, int family) {
  struct sockaddr_in v4 = {.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
  struct sockaddr_in6 v6 = {.sin6_family = AF_INET6, .sin6_addr = IN6ADDR_LOOPBACK_INIT};
  struct sockaddr_un local = {.sun_family = AF_UNIX};
  sprintf(local.sun_path, "socket-%d", fd);
  if (family == AF_INET) must(bind(fd, (struct sockaddr *)&v4, sizeof v4));
  if (family == AF_INET6) must(bind(fd, (struct sockaddr *)&v6, sizeof v6));
  if (family == AF_UNIX) must(bind(fd, (struct sockaddr *)&local, sizeof local));
}`,
  connect_to: `static int connect_to(int fd, int other) {
  struct sockaddr_storage address;
  socklen_t length = sizeof address;
  must(getsockname(other, (struct sockaddr *)&address, &length));
  return connect(fd, (struct sockaddr *)&address, length) < 0 && errno != EINPROGRESS ? -1 : 0;
}`,
  tcp_pair: `static void tcp_pair(int family, int *near, int *far) {
  int listener = must(socket(family, SOCK_STREAM, 0)), on = 1;
  bind_here(listener, family);
  must(listen(listener, 1));
  must(connect_to(*near = must(socket(family, SOCK_STREAM, 0)), listener));
  *far = must(accept(listener, NULL, NULL));
  setsockopt(*near, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  setsockopt(*far, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
  close(listener);
}`,
  send_message: `/* \`to\` is a socket to send to, and \`passed\` a descriptor to pass; either may be -1. */
static long send_message(int fd, const char *data, size_t size, int flags, int to, int passed) {
  union { struct cmsghdr header; char room[CMSG_SPACE(sizeof(int))]; } control = {.room = {0}};
  struct sockaddr_storage address;
  struct iovec part = {(char *)data, size};
  struct msghdr message = {.msg_iov = &part, .msg_iovlen = 1};
  if (to >= 0) {
    message.msg_namelen = sizeof address;
    must(getsockname(to, message.msg_name = &address, &message.msg_namelen));
  }
  if (passed >= 0) {
    control.header = (struct cmsghdr){.cmsg_len = CMSG_LEN(sizeof passed), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
    memcpy(CMSG_DATA(&control.header), &passed, sizeof passed);
    message.msg_control = &control;
    message.msg_controllen = sizeof control;
  }
  return sendmsg(fd, &message, flags);
}`,
  socket_error: `static int socket_error(int fd) {
  int error = 0;
  socklen_t length = sizeof error;
  must(getsockopt(fd, SOL_SOCKET, SO_ERROR, &error, &length));
  return (errno = error) ? -1 : 0;
}`,
  private_network: `static void private_network(void) {
  struct ifreq loopback = {.ifr_name = "lo"};
  must(unshare(CLONE_NEWUSER | CLONE_NEWNET));
  int fd = must(socket(AF_INET, SOCK_DGRAM, 0));
  loopback.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  must(ioctl(fd, SIOCSIFFLAGS, &loopback));
  close(fd);
}`,
  send_bad_checksum: `/* Linux verifies a long datagram only when it is read. The checksum would be right for no port. */
static void send_bad_checksum(int to) {
  struct sockaddr_in address;
  socklen_t length = sizeof address;
  int raw = must(socket(AF_INET, SOCK_RAW, IPPROTO_UDP));
  must(getsockname(to, (struct sockaddr *)&address, &length));
  unsigned short packet[104] = {(unsigned short)~address.sin_port, address.sin_port, htons(sizeof packet), htons(0x1234)};
  must(sendto(raw, packet, sizeof packet, 0, (struct sockaddr *)&address, length));
  close(raw);
}`,
  change_modes: `static void change_modes(int fd, tcflag_t on, tcflag_t off, int minimum) {
  struct termios modes;
  must(tcgetattr(fd, &modes));
  modes.c_lflag = (modes.c_lflag | on) & ~off;
  modes.c_oflag &= ~OPOST;
  if (off & ICANON) modes.c_cc[VMIN] = minimum, modes.c_cc[VTIME] = 0;
  must(tcsetattr(fd, TCSANOW, &modes));
}`,
  open_pty: `static void open_pty(int *master, int *slave) {
  *master = must(open("/dev/ptmx", O_RDWR | O_NOCTTY));
  must(grantpt(*master) | unlockpt(*master));
  *slave = must(open(ptsname(*master), O_RDWR | O_NOCTTY));
  change_modes(*slave, ICANON, ECHO | ISIG, 0);
}`,
  epoll_watching: `static int epoll_watching(int fd, unsigned events) {
  int epoll = must(epoll_create1(0));
  must(epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &(struct epoll_event){.events = events}));
  return epoll;
}`,
  start_child: `static pid_t start_child(void) {
  pid_t parent = getpid(), child = must(fork());
  if (child > 0) return child;
  for (int fd = 0; fd < 64; fd++) close(fd);
  while (getppid() == parent) usleep(20000);
  _exit(0);
}`,
  SIGNALS: `#define SIGNALS(...) signal_set((int[]){__VA_ARGS__})
static sigset_t *signal_set(const int *numbers) {
  sigset_t *set = malloc(sizeof *set);
  for (sigemptyset(set); *numbers; numbers++) *numbers < 0 ? sigfillset(set) : sigaddset(set, *numbers);
  return set;
}`,
  handled: 'static volatile sig_atomic_t handled[129];',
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
  show_result: `static void show_result(long n, int error) {
  fprintf(OUT, "observed: returns %ld%s%s", n, n < 0 ? ", " : "", n < 0 ? strerror(error) : "");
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

const HEADERS: Record<string, RegExp> = {
  'dirent.h': /opendir/,
  'errno.h': /errno/,
  'fcntl.h': /fcntl|\bopen\(|splice/,
  'limits.h': /LLONG_MIN/,
  'net/if.h': /ifreq/,
  'netinet/in.h': /sockaddr_in|IPPROTO/,
  'netinet/tcp.h': /TCP_NODELAY/,
  'poll.h': /POLL(IN|OUT|PRI|HUP|ERR)|pollfd/,
  'pthread.h': /pthread_/,
  'sched.h': /unshare/,
  'signal.h': /sig|SIG/,
  'stdint.h': /uint64_t/,
  'stdio.h': /printf/,
  'stdlib.h': /exit|alloc/,
  'string.h': /str[a-z]+\(|mem[a-z]+\(/,
  'sys/epoll.h': /epoll_/,
  'sys/eventfd.h': /eventfd\(/,
  'sys/inotify.h': /inotify_/,
  'sys/ioctl.h': /ioctl/,
  'sys/mman.h': /mmap\(/,
  'sys/resource.h': /rlimit/,
  'sys/select.h': /./,
  'sys/signalfd.h': /signalfd\(/,
  'sys/socket.h': /socket|sockopt/,
  'sys/stat.h': /mkfifo/,
  'sys/syscall.h': /syscall\(/,
  'sys/time.h': /itimer(val)?\b/,
  'sys/timerfd.h': /timerfd_/,
  'sys/un.h': /sockaddr_un/,
  'sys/wait.h': /waitpid/,
  'termios.h': /termios|tcfl/,
  'time.h': /clock/,
  'unistd.h': /./,
};

function withoutText(code: string): string {
  return code.replace(/"(?:[^"\\\n]|\\.)*"|\/\*[^]*?\*\//g, '');
}

export function uses(code: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(withoutText(code));
}

/** The headers and helpers that `code` needs, to stand before it. */
export function preludeFor(code: string, constants: Record<string, string>): string {
  const helpers: string[] = [];
  for (const [name, source] of Object.entries(HELPERS).reverse()) {
    if (uses(code + helpers.join('\n'), name))
      helpers.unshift(source.replace(/\b(OUT|BUFFER_BYTES)\b/g, (constant) => constants[constant] ?? constant));
  }
  const all = withoutText(code + helpers.join('\n'));
  const includes = Object.entries(HEADERS).flatMap(([header, trigger]) =>
    trigger.test(all) ? `#include <${header}>` : [],
  );
  return [includes.join('\n'), ...helpers].join('\n\n');
}
