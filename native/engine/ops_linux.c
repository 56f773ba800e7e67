/* Steps that only Linux has. */
#include "signals.h"
#include "sockets.h"

#ifndef SC_NO_LINUX
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/signalfd.h>
#include <sys/timerfd.h>
#ifndef SC_NO_SOCKETS
#include <net/if.h>
#endif

/* From the kernel's ABI: not every libc has headers for these. */
#define SEMAPHORE_EVENTFD 1
#define STICKY_TIMEOUTS_PERSONALITY 0x4000000L
#define NEW_USER_AND_NETWORK_NAMESPACES 0x50000000L

static SC_OP(eventfd) {
  int flags = sc_arg_int(op, "semaphore", 0) ? SEMAPHORE_EVENTFD : 0;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", eventfd((unsigned)sc_arg_int(op, "value", 0), flags));
}

static SC_OP(timerfd) {
  SC_UNUSED_RESULT;
  /* Raw, because dietlibc's wrapper fails. */
  return sc_bind(op, "as", (int)syscall(__NR_timerfd_create, (long)CLOCK_MONOTONIC, 0L));
}

static SC_OP(arm) {
  struct itimerspec timer;
  SC_UNUSED_RESULT;
  timer.it_interval = sc_timespec(0);
  timer.it_value = sc_timespec(sc_arg_int(op, "after", 0));
  return timerfd_settime(sc_fd(op, "fd"), 0, &timer, NULL);
}

static SC_OP(signalfd) {
  sigset_t set;
  SC_UNUSED_RESULT;
  return sc_arg_signals(op, "signals", &set) < 0 ? -1 : sc_bind(op, "as", signalfd(-1, &set, 0));
}

static SC_OP(inotify) {
  char name[SC_PATH_MAX], path[SC_PATH_MAX];
  int fd = sc_bind(op, "as", inotify_init());
  SC_UNUSED_RESULT;
  sc_arg_text(op, "file", name, sizeof name);
  sc_scratch_path(path, name);
  return fd < 0 ? -1 : inotify_add_watch(fd, path, IN_MODIFY);
}

static int epoll_watching(int fd, unsigned events) {
  struct epoll_event wanted;
  int epoll = epoll_create(1), error;
  memset(&wanted, 0, sizeof wanted);
  wanted.events = events;
  if (epoll < 0 || epoll_ctl(epoll, EPOLL_CTL_ADD, fd, &wanted) == 0) return epoll;
  error = errno;
  close(epoll);
  errno = error;
  return -1;
}

static SC_OP(epoll) {
  unsigned events = sc_arg_is(op, "for", "write") ? EPOLLOUT : EPOLLIN;
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", epoll_watching(sc_fd(op, "watch"), events));
}

/* The five events in use have the same values in poll and epoll. */
int sc_epoll_once(struct pollfd *watched) {
  struct epoll_event event;
  int count, epoll = epoll_watching(watched->fd, (unsigned)watched->events);
  if (epoll < 0) return -1;
  count = epoll_wait(epoll, &event, 1, 0);
  watched->revents = count > 0 ? (short)event.events : 0;
  close(epoll);
  return count;
}

#ifdef __NR_memfd_create
static SC_OP(memfd) {
  SC_UNUSED_RESULT;
  return sc_bind(op, "as", (int)syscall(__NR_memfd_create, "selectcheck", 0L));
}
#endif

#if defined(__NR_pidfd_open) && !defined(SC_NO_FORK)
#define HAVE_CHILDREN
static pid_t children[SC_SLOTS];

static SC_OP(pidfd) {
  pid_t child = sc_fork();
  SC_UNUSED_RESULT;
  if (child < 0) return -1;
  if (child == 0) {
    sc_close_case_descriptors();
    for (;;) pause();
  }
  children[sc_slot(op, "as")] = child;
  return sc_bind(op, "as", (int)syscall(__NR_pidfd_open, (long)child, 0L));
}

static SC_OP(end_child) {
  pid_t *child = &children[sc_slot(op, "fd")];
  SC_UNUSED_RESULT;
  errno = ECHILD;
  if (*child <= 0 || kill(*child, SIGKILL) < 0) return -1;
  if (sc_arg_int(op, "reap", 0)) {
    sc_reap(*child);
    *child = 0;
  }
  return 0;
}
#endif

void sc_reset_children(void) {
#ifdef HAVE_CHILDREN
  int slot;
  for (slot = 0; slot < SC_SLOTS; slot++) {
    if (children[slot] <= 0) continue;
    kill(children[slot], SIGKILL);
    sc_reap(children[slot]);
    children[slot] = 0;
  }
#endif
}

static SC_OP(splice) {
  const long nonblocking = 2;
  SC_UNUSED_RESULT;
  return syscall(__NR_splice, (long)sc_fd(op, "from"), NULL, (long)sc_fd(op, "to"), NULL,
                 (long)sc_arg_int(op, "size", 1), nonblocking);
}

static SC_OP(sticky_timeouts) {
  long persona = syscall(__NR_personality, 0xffffffffUL);
  (void)op;
  SC_UNUSED_RESULT;
  /* Container seccomp profiles allow only a few personalities. */
  if (persona == -1 || syscall(__NR_personality, persona | STICKY_TIMEOUTS_PERSONALITY) == -1)
    return sc_lacks("personality");
  return 0;
}

#ifndef SC_NO_SOCKETS
static SC_OP(private_network) {
  struct ifreq request;
  int fd, failed;
  (void)op;
  SC_UNUSED_RESULT;
  if (syscall(__NR_unshare, NEW_USER_AND_NETWORK_NAMESPACES) < 0) return sc_lacks("network-namespace");
  memset(&request, 0, sizeof request);
  strcpy(request.ifr_name, "lo");
  request.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  fd = socket(AF_INET, SOCK_DGRAM, 0);
  failed = fd < 0 || ioctl(fd, SIOCSIFFLAGS, &request) < 0;
  if (fd >= 0) close(fd);
  return failed ? sc_lacks("network-namespace") : 0;
}

/* Linux verifies a short datagram on arrival, and a long one only when it is read. */
static SC_OP(corrupt_datagram) {
  uint16_t packet[104];
  struct sockaddr_in address;
  socklen_t length = sizeof address;
  uint32_t sum = 2 * (0x7f00 + 1) + IPPROTO_UDP + sizeof packet; /* the pseudo-header */
  size_t at;
  int raw;
  ssize_t sent;
  SC_UNUSED_RESULT;
  if (getsockname(sc_fd(op, "to"), (struct sockaddr *)&address, &length) < 0) return -1;
  if ((raw = socket(AF_INET, SOCK_RAW, IPPROTO_UDP)) < 0) return sc_lacks("raw-sockets");
  memset(packet, 0, sizeof packet);
  packet[0] = packet[1] = address.sin_port;
  packet[2] = htons(sizeof packet);
  for (at = 0; at < 3; at++) sum += ntohs(packet[at]);
  while (sum >> 16) sum = (sum & 0xffff) + (sum >> 16);
  /* Any value but the right one, and not zero, which means "no checksum". */
  packet[3] = htons((uint16_t)~sum == 0x1234 ? 0x4321 : 0x1234);
  address.sin_port = 0;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  sent = sendto(raw, packet, sizeof packet, 0, (struct sockaddr *)&address, sizeof address);
  close(raw);
  return sent < 0 ? sc_lacks("raw-sockets") : 0;
}
#endif

const sc_op_kind sc_linux_ops[] = {
    {"eventfd", sc_op_eventfd},
    {"timerfd", sc_op_timerfd},
    {"arm", sc_op_arm},
    {"signalfd", sc_op_signalfd},
    {"inotify", sc_op_inotify},
    {"epoll", sc_op_epoll},
    {"splice", sc_op_splice},
    {"sticky-timeouts", sc_op_sticky_timeouts},
#ifdef __NR_memfd_create
    {"memfd", sc_op_memfd},
#endif
#ifdef HAVE_CHILDREN
    {"pidfd", sc_op_pidfd},
    {"end-child", sc_op_end_child},
#endif
#ifndef SC_NO_SOCKETS
    {"private-network", sc_op_private_network},
    {"corrupt-datagram", sc_op_corrupt_datagram},
#endif
    {NULL, NULL},
};

#else
int sc_epoll_once(struct pollfd *watched) {
  (void)watched;
  return sc_lacks("epoll");
}
void sc_reset_children(void) {}
const sc_op_kind sc_linux_ops[] = {{NULL, NULL}};
#endif
