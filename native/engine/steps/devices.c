/* Linux's rarer descriptors. All go through raw calls and the kernel's ABI, since few libcs have headers for them. */
#include "steps.h"

void sc_tidy_devices(void) {}

#if !defined(SC_NO_LINUX) && !defined(SC_NO_FILES)

/* Stands in for a step that this target's headers cannot express. */
#define LACKING_DEVICE(name, capability) \
  SC_OP(name) { \
    (void)op, (void)result; \
    return sc_lacks(capability); \
  }

/* Sandboxes refuse these with errnos of their own choosing, so every refusal is a skip. */
static int bind_or_lack(const sc_op *op, long fd, const char *name) {
  return fd < 0 ? sc_lacks(name) : sc_bind(op, "as", (int)fd);
}

SC_OP(kernel_file) {
  const char *path = sc_arg_is(op, "kind", "random")  ? "/dev/random"
                     : sc_arg_is(op, "kind", "sysfs") ? "/sys/devices/system/cpu/possible"
                                                      : "/proc/self/mountinfo";
  SC_UNUSED_RESULT;
  return bind_or_lack(op, open(path, O_RDONLY), path);
}

#if defined(__NR_mq_open) && defined(__NR_mq_timedsend)
/* It loses its name at once, so it goes with its last descriptor. */
SC_OP(message_queue) {
  long attributes[8] = {0, 2, 1}, fd; /* flags, capacity, message size */
  char name[80] = "selectcheck-";
  SC_UNUSED_RESULT;
  sc_format_int(name + strlen(name), (long long)getpid());
  sc_format_int(name + strlen(name), sc_port_now());
  fd = syscall(__NR_mq_open, name, (long)(O_RDWR | O_CREAT | O_EXCL), 0600L, attributes);
  if (fd >= 0 && syscall(__NR_mq_unlink, name) < 0) return sc_abandon((int)fd);
  return bind_or_lack(op, fd, "message-queues");
}

static int is_empty_queue(int fd) {
  sc_kernel_long attributes[8] = {0, 0, 0, -1}; /* the fourth counts the messages */
  return syscall(__NR_mq_getsetattr, (long)fd, NULL, attributes) == 0 && attributes[3] == 0;
}

SC_OP(message) {
  int fd = sc_fd(op, "fd"), was_nonblocking = sc_set_nonblocking(fd, 1), error;
  char byte = 'x';
  long call = sc_arg_is(op, "do", "send") ? __NR_mq_timedsend : __NR_mq_timedreceive, moved;
  SC_UNUSED_RESULT;
  if (was_nonblocking < 0) return sc_lacks("nonblocking");
  moved = syscall(call, (long)fd, &byte, 1L, 0L, NULL);
  error = errno;
  sc_set_nonblocking(fd, was_nonblocking);
  if (moved == 0 && call == __NR_mq_timedreceive) return sc_had_no_effect("mq_timedreceive");
  if (moved == 0 && is_empty_queue(fd)) return sc_had_no_effect("mq_timedsend");
  errno = error;
  return moved;
}
#else
LACKING_DEVICE(message_queue, "message-queues")
LACKING_DEVICE(message, "message-queues")
#endif

#ifndef SC_NO_SOCKETS
SC_OP(netlink) {
  const int netlink_family = 16, routing = 0;
  SC_UNUSED_RESULT;
  return bind_or_lack(op, socket(netlink_family, SOCK_DGRAM, routing), "netlink");
}

/* NLMSG_NOOP, with NLM_F_REQUEST and NLM_F_ACK. */
SC_OP(netlink_request) {
  struct {
    uint32_t length;
    uint16_t type, flags;
    uint32_t sequence, port;
  } request = {16, 1, 5, 0, 0};
  SC_UNUSED_RESULT;
  return sc_require("send") < 0 ? -1 : send(sc_fd(op, "fd"), &request, sizeof request, 0);
}
#else
LACKING_DEVICE(netlink, "netlink")
LACKING_DEVICE(netlink_request, "netlink")
#endif

#if defined(__NR_io_uring_setup) && !defined(SC_NO_MMAP)
/* struct io_uring_params as 32-bit words, and the places in it of three offsets into the rings. */
enum { RING_PARAMETER_WORDS = 30, SUBMISSION_TAIL = 11, COMPLETION_HEAD = 20, RING_BYTES = 4096 };
static struct {
  volatile uint32_t *submitted, *reaped;
  uint32_t entered;
} rings[SC_SLOTS];

SC_OP(io_uring) {
  uint32_t parameters[RING_PARAMETER_WORDS] = {0}, *ring;
  int fd = bind_or_lack(op, syscall(__NR_io_uring_setup, 2L, parameters), "io_uring");
  SC_UNUSED_RESULT;
  if (fd < 0) return -1;
  if ((ring = mmap(NULL, RING_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0)) == MAP_FAILED)
    return sc_lacks("io_uring");
  rings[sc_slot(op, "as")].submitted = ring + parameters[SUBMISSION_TAIL] / 4;
  rings[sc_slot(op, "as")].reaped = ring + parameters[COMPLETION_HEAD] / 4;
  rings[sc_slot(op, "as")].entered = 0;
  return 0;
}

static long submit_entry(const sc_op *op) {
  int slot = sc_slot(op, "fd");
  long count = syscall(__NR_io_uring_enter, (long)sc_fd(op, "fd"), 1L, 0L, 0L, NULL, 0L);
  if (count > 0) rings[slot].entered++;
  return count == 0 && rings[slot].entered != *rings[slot].submitted ? sc_had_no_effect("io_uring_enter") : count;
}

/* An entry that was never written is IORING_OP_NOP. */
SC_OP(ring) {
  SC_UNUSED_RESULT;
  if (sc_arg_is(op, "do", "submit")) return submit_entry(op);
  ++*(sc_arg_is(op, "do", "queue") ? rings[sc_slot(op, "fd")].submitted : rings[sc_slot(op, "fd")].reaped);
  return 0;
}
#else
LACKING_DEVICE(io_uring, "io_uring")
LACKING_DEVICE(ring, "io_uring")
#endif

/* Where long has 32 bits, the mask of fanotify_mark is split in an order that depends on the architecture. */
#if defined(__NR_fanotify_init) && defined(__LP64__)
SC_OP(fanotify) {
  const long report_file_ids = 0x200, add = 1, remove = 2, modified = 2, working_folder = -100;
  char path[SC_PATH_MAX];
  int fd = bind_or_lack(op, syscall(__NR_fanotify_init, report_file_ids, (long)O_RDONLY), "fanotify");
  SC_UNUSED_RESULT;
  if (fd < 0) return -1;
  sc_arg_path(op, "file", path);
  /* There is no mark yet that could be removed. */
  if (syscall(__NR_fanotify_mark, (long)fd, remove, modified, working_folder, path) == 0) return sc_had_no_effect("fanotify_mark");
  return syscall(__NR_fanotify_mark, (long)fd, add, modified, working_folder, path) < 0 ? sc_lacks("fanotify") : 0;
}
#else
LACKING_DEVICE(fanotify, "fanotify")
#endif

#if defined(__NR_userfaultfd) && defined(_IOWR)
SC_OP(userfaultfd) {
  const long user_mode_only = 1;
  uint64_t handshake[3] = {0xAA};
  int fd = bind_or_lack(op, syscall(__NR_userfaultfd, user_mode_only | O_NONBLOCK), "userfaultfd");
  SC_UNUSED_RESULT;
  if (fd < 0 || !sc_arg(op, "enabled")) return fd;
  /* The kernel answers with the requests that it knows. */
  return syscall(__NR_ioctl, (long)fd, (long)_IOWR(0xAA, 0x3F, uint64_t[3]), handshake) < 0 || !handshake[2] ? sc_lacks("userfaultfd") : 0;
}
#else
LACKING_DEVICE(userfaultfd, "userfaultfd")
#endif

const sc_step sc_device_steps[] = {
    {"kernel-file", sc_op_kernel_file}, {"message-queue", sc_op_message_queue},
    {"message", sc_op_message},         {"netlink", sc_op_netlink},
    {"netlink-request", sc_op_netlink_request},
    {"io-uring", sc_op_io_uring},       {"ring", sc_op_ring},
    {"fanotify", sc_op_fanotify},       {"userfaultfd", sc_op_userfaultfd},
    {NULL, NULL},
};

#else
const sc_step sc_device_steps[] = {{NULL, NULL}};
#endif
