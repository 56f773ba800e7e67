/* Further steps that only Linux has. */
#include "steps.h"

#ifndef SC_NO_LINUX
#ifndef SC_NO_SOCKETS
#include <net/if.h>
#endif

/* From the kernel's ABI: not every libc has headers for these. */
#define STICKY_TIMEOUTS_PERSONALITY 0x4000000L
#define NEW_USER_AND_NETWORK_NAMESPACES 0x50000000L
#define NEW_USER_AND_MOUNT_NAMESPACES 0x10020000L
#define ALL_MOUNTS_PRIVATE 0x44000L
#define BIND_MOUNT 0x1000L
#define SET_PIPE_SIZE 1031

#ifdef __NR_memfd_create
SC_OP(memfd) {
  SC_UNUSED_RESULT;
  if (sc_around.has_small_files) return sc_lacks("the usual RLIMIT_FSIZE");
  return sc_bind(op, "as", (int)syscall(__NR_memfd_create, "selectcheck", 0L));
}
#endif

#if defined(__NR_pidfd_open) && !defined(SC_NO_FORK)
#define HAVE_CHILDREN
static pid_t children[SC_SLOTS];

SC_OP(pidfd) {
  pid_t child = sc_fork_for(op);
  SC_UNUSED_RESULT;
  if (child < 0) return sc_could_not_spawn();
  if (child == 0) {
    sc_close_case_descriptors();
    sc_leave();
    for (;;) pause();
  }
  children[sc_slot(op, "as")] = child;
  return sc_bind(op, "as", (int)syscall(__NR_pidfd_open, (long)child, 0L));
}

SC_OP(end_child) {
  pid_t *child = &children[sc_slot(op, "fd")];
  SC_UNUSED_RESULT;
  errno = ECHILD;
  if (*child <= 0 || kill(*child, SIGKILL) < 0) return -1;
  if (sc_arg_int(op, "reap", 0)) {
    sc_await_child(*child);
    *child = 0;
  }
  return 0;
}
#endif

void sc_tidy_children(void) {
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

SC_OP(splice) {
  const long nonblocking = 2;
  long moved = syscall(__NR_splice, (long)sc_fd(op, "from"), NULL, (long)sc_fd(op, "to"), NULL,
                       (long)sc_arg_int(op, "size", 1), nonblocking);
  SC_UNUSED_RESULT;
  return moved == 0 ? sc_had_no_effect("splice") : moved;
}

SC_OP(pipe_size) {
#ifndef SC_NO_MMAP
  int size = (int)(sc_arg_int(op, "pages", 1) * (long long)sc_page_size());
  int granted = fcntl(sc_fd(op, "fd"), SET_PIPE_SIZE, size);
  SC_UNUSED_RESULT;
  /* A user who has many pipes may not enlarge one, and a system may round the size up. */
  return granted == size ? 0 : sc_lacks("F_SETPIPE_SZ");
#else
  (void)op, (void)result;
  return sc_lacks("F_SETPIPE_SZ");
#endif
}

SC_OP(pipe_packets) {
#ifdef O_DIRECT
  int fd = sc_fd(op, "fd");
  SC_UNUSED_RESULT;
  if (fcntl(fd, F_SETFL, fcntl(fd, F_GETFL, 0) | O_DIRECT) < 0) return -1;
  return fcntl(fd, F_GETFL, 0) & O_DIRECT ? 0 : sc_lacks("O_DIRECT");
#else
  (void)op, (void)result;
  return sc_lacks("O_DIRECT");
#endif
}

/* What follows would change the whole machine, so the namespace must be seen to be another. */
static int enter_namespaces(long flags, const char *link) {
  const long working_folder = -100;
  char before[40] = "", after[40] = "";
  syscall(__NR_readlinkat, working_folder, link, before, (long)sizeof before - 1);
  if (syscall(__NR_unshare, flags) < 0) return -1;
  syscall(__NR_readlinkat, working_folder, link, after, (long)sizeof after - 1);
  return *before && *after && strcmp(before, after) != 0 ? 0 : -1;
}

static int has_private_mounts;

/* With every mount private, none made here is seen outside, and none made outside is seen here. */
SC_OP(private_mounts) {
  (void)op;
  SC_UNUSED_RESULT;
  if (enter_namespaces(NEW_USER_AND_MOUNT_NAMESPACES, "/proc/self/ns/mnt") < 0 ||
      syscall(__NR_mount, "none", "/", NULL, ALL_MOUNTS_PRIVATE, NULL) < 0)
    return sc_lacks("mount-namespace");
  has_private_mounts = 1;
  return 0;
}

/* The length of the list of mounts, which changes with it. */
static long measure_mounts(void) {
  char text[4096];
  long count, total = 0;
  int fd = open("/proc/self/mountinfo", O_RDONLY);
  if (fd < 0) return sc_broke("open");
  while ((count = (long)read(fd, text, sizeof text)) > 0) total += count;
  sc_abandon(fd);
  return count < 0 ? sc_broke("read") : total;
}

SC_OP(mount) {
  char path[SC_PATH_MAX];
  long before = measure_mounts();
  SC_UNUSED_RESULT;
  sc_arg_path(op, "file", path);
  if (!has_private_mounts) return sc_lacks("mount-namespace");
  if (syscall(__NR_mount, path, path, NULL, BIND_MOUNT, NULL) < 0) return sc_lacks("bind-mounts");
  return measure_mounts() > before ? 0 : sc_had_no_effect("mount");
}

SC_OP(unmount) {
  char path[SC_PATH_MAX];
  long before = measure_mounts();
  SC_UNUSED_RESULT;
  sc_arg_path(op, "file", path);
  if (!has_private_mounts) return sc_lacks("mount-namespace");
  if (syscall(__NR_umount2, path, 0L) < 0) return -1;
  return measure_mounts() < before ? 0 : sc_had_no_effect("umount2");
}

SC_OP(sticky_timeouts) {
  long persona = syscall(__NR_personality, 0xffffffffUL);
  (void)op;
  SC_UNUSED_RESULT;
  /* Container seccomp profiles allow only a few personalities. */
  if (persona == -1 || syscall(__NR_personality, persona | STICKY_TIMEOUTS_PERSONALITY) == -1)
    return sc_lacks("personality");
  persona = syscall(__NR_personality, 0xffffffffUL);
  return persona != -1 && persona & STICKY_TIMEOUTS_PERSONALITY ? 0 : sc_lacks("personality");
}

#ifndef SC_NO_SOCKETS
SC_OP(private_network) {
  struct ifreq request;
  int fd, failed;
  (void)op;
  SC_UNUSED_RESULT;
  if (enter_namespaces(NEW_USER_AND_NETWORK_NAMESPACES, "/proc/self/ns/net") < 0) return sc_lacks("network-namespace");
  memset(&request, 0, sizeof request);
  strcpy(request.ifr_name, "lo");
  request.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  fd = socket(AF_INET, SOCK_DGRAM, 0);
  failed = fd < 0 || ioctl(fd, SIOCSIFFLAGS, &request) < 0;
  if (fd >= 0) close(fd);
  return failed ? sc_lacks("network-namespace") : 0;
}

/* Linux verifies a short datagram on arrival, and a long one only when it is read. */
SC_OP(corrupt_datagram) {
  uint16_t packet[104];
  struct sockaddr_in address;
  socklen_t length = sizeof address;
  uint32_t sum = 2 * (0x7f00 + 1) + IPPROTO_UDP + sizeof packet; /* the pseudo-header */
  size_t at;
  int raw;
  ssize_t sent;
  SC_UNUSED_RESULT;
  if (sc_require("sendto") < 0 || getsockname(sc_fd(op, "to"), (struct sockaddr *)&address, &length) < 0) return -1;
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

const sc_step sc_linux_steps[] = {
    {"splice", sc_op_splice},
    {"sticky-timeouts", sc_op_sticky_timeouts},
    {"private-mounts", sc_op_private_mounts},
    {"mount", sc_op_mount},
    {"unmount", sc_op_unmount},
    {"pipe-size", sc_op_pipe_size},
    {"pipe-packets", sc_op_pipe_packets},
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
void sc_tidy_children(void) {}
const sc_step sc_linux_steps[] = {{NULL, NULL}};
#endif
