/* What a fault is, and the tools that faults are written with. */
#ifndef FAULT_H
#define FAULT_H

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/select.h>
#include <sys/socket.h>
#include <sys/syscall.h>
#include <unistd.h>

/* Only the calls under test may leak into the program under test. */
#pragma GCC visibility push(hidden)

/* Wide enough for any timeout, so that only the overflow faults overflow. */
typedef __int128 nanos;
#define MICROSECOND ((nanos)1000)
#define MILLISECOND (1000 * MICROSECOND)
#define SECOND (1000 * MILLISECOND)
#define FOREVER ((nanos)-1)

/* This model never allocates, so it is safe in a signal handler. */
#define PER_THREAD __thread __attribute__((tls_model("initial-exec")))

typedef unsigned long word;
enum { WORD_BITS = 64, TRACKED_FDS = 4096, TRACKED_WORDS = TRACKED_FDS / WORD_BITS };

enum { READ_SET, WRITE_SET, EXCEPT_SET, SET_COUNT };
enum { IN_READ = 1, IN_WRITE = 2, IN_EXCEPT = 4, IN_ANY = 7 };
enum function { SELECT = 1, PSELECT };
enum outcome {
    READY = 1, TIMED_OUT = 2, INTERRUPTED = 4, BAD_FD = 8, INVALID = 16, BAD_ADDRESS = 32,
    OTHER_ERROR = 64,
};

struct call {
    enum function function;
    int nfds;
    word *sets[SET_COUNT];
    struct timeval *timeval;
    const struct timespec *timespec;
    const sigset_t *mask;

    /* Noted on entry. */
    int tracked; /* descriptors that `asked` covers: nfds, or 0 if the sets are odd */
    word asked[SET_COUNT][TRACKED_WORDS];
    bool invalid_timeout;
    nanos limit;
    nanos started;

    int result;
    int error;
    bool owes_time_left;
};

/* Every field after the description is optional; an empty one restricts nothing. */
struct fault {
    const char *name;
    const char *description;

    enum function only;
    bool (*when)(const struct call *);
    /* Most faults stand aside for bad pointers, invalid values and huge or aliased sets,
       so that mishandling those cannot give them away. */
    bool odd_arguments;

    void (*instead)(struct call *);
    void (*after)(struct call *);
    unsigned on; /* outcomes that `after` follows */

    /* Parameters of the hooks. */
    unsigned sets;
    bool (*fds)(int fd);
    int error;
    int signal;
    nanos duration;
};

extern const struct fault *fault;

/* Each table ends with an entry that has no name. */
extern const struct fault process_faults[], poll_faults[], epoll_faults[];
extern const struct fault set_faults[], nfds_faults[], error_faults[], timeout_faults[],
    poll_method_faults[],
    time_left_faults[], file_faults[], socket_faults[], waking_faults[], signal_faults[],
    mask_faults[], thread_faults[], memory_faults[], side_effect_faults[], history_faults[];

/* interpose.c */
void forward(struct call *);
void wait_for(struct call *, nanos limit);
void wait_in_slices(struct call *, nanos slice, bool (*stop)(const struct call *));
void poll_once(struct call *);
bool settled_at_once(struct call *);
void fail(struct call *, int error);
void refuse(struct call *);
enum outcome outcome_of(const struct call *);

/* arguments.c */
bool note_arguments(struct call *);
bool is_readable_memory(const void *, size_t);
bool is_writable_memory(void *, size_t);
nanos now(void);
nanos time_left(const struct call *);
void store_timeval(struct call *, nanos);
bool has_timeout(const struct call *);
bool has_zero_timeout(const struct call *);
bool has_positive_timeout(const struct call *);
bool has_no_timeout(const struct call *);
bool has_mask(const struct call *);
bool may_block(const struct call *);

/* bits.c */
size_t bytes_for(int nfds);
bool has_bit(const word *, int fd);
void put_bit(word *, int fd, bool value);
bool was_asked(const struct call *, int set, int fd);
bool is_reported(const struct call *, int set, int fd);
bool is_targeted(const struct call *, int set, int fd);
bool asks_for_target(const struct call *);
bool asks_for_nothing(const struct call *);
void report(struct call *, int set, int fd);
void withdraw(struct call *, int set, int fd);
void restore_sets(struct call *);
void clear_sets(struct call *);
void never_ready(struct call *);
void always_ready(struct call *);
void ignore_targets(struct call *);

#define FOR_EACH_SET(call, set) \
    for (int set = 0; set < SET_COUNT; set++) \
        if ((call)->sets[set])
#define FOR_EACH_BIT(call, set, fd) \
    for (int fd = 0; fd < (call)->tracked; fd++) \
        FOR_EACH_SET(call, set)

/* descriptors.c */
ino_t inode_of(int fd);
int events_of(int fd);
int bytes_queued(int fd);
int socket_option(int fd, int option);
bool is_closed(int fd);
bool is_nonblocking(int fd);
bool is_regular_file(int fd);
bool is_proc_file(int fd);
bool is_memory_device(int fd);
bool is_pipe(int fd);
bool is_pipe_reader(int fd);
bool is_pipe_writer(int fd);
bool is_named_fifo(int fd);
bool is_terminal(int fd);
bool is_pty_master(int fd);
bool is_socket(int fd);
bool is_tcp(int fd);
bool is_udp(int fd);
bool is_unix_socket(int fd);
bool is_listener(int fd);
bool is_eventfd(int fd);
bool is_epoll(int fd);
bool is_timerfd(int fd);
bool is_directory(int fd);
bool has_hung_up(int fd);
bool has_error(int fd);
bool has_socket_error(int fd);
bool has_empty_datagram(int fd);

/* poll.c */
bool is_active(const char *name);

/* waking.c */
void miss_wakeup(struct call *);

/* masks.c */
sigset_t thread_mask(void);
sigset_t mask_while_waiting(const struct call *);

#pragma GCC visibility pop
#endif
