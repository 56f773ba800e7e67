/* The system, as the engine needs it. docs/porting.md says how to supply one that is not POSIX. */
#ifndef SC_PORT_H
#define SC_PORT_H

#if !defined(_GNU_SOURCE) && !defined(SC_PORT)
#define _GNU_SOURCE 1
#endif
/* dietlibc declares the pty functions only for X/Open. */
#if defined(__dietlibc__) && !defined(_XOPEN_SOURCE)
#define _XOPEN_SOURCE 700
#endif

/* First, so that a port can choose the libc's features. */
#ifdef SC_PORT
#include SC_PORT
#endif

#include <errno.h>
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "parts.h"
#include "posix.h"
#include "renames.h"

#define SC_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define SC_NS_PER_MS 1000000LL
#define SC_NS_PER_S 1000000000LL

/* What every port supplies, beside select, read, write and close. Times are nanoseconds. */

/* Runs once, before all else. Returns the length of the clock's tick, or -1 if the system is not usable. */
long long sc_port_start(void);
/* A clock that never goes back. */
long long sc_port_now(void);
/* It may return early, and must not use select. */
void sc_port_sleep(long long nanoseconds);
/* Prints the text in one piece, even if two threads print at once. Returns 0, or -1 if nobody listens. */
int sc_port_output(const char *text, size_t length);

/* With SC_HAS_THREADS. The first returns NULL and sets errno if it fails. */
void *sc_port_start_thread(void *(*run)(void *), void *argument);
void sc_port_join_thread(void *thread);

/* With SC_HAS_CHANNEL: what is written to ends[1] can be read from ends[0] at once. Returns 0 or -1. */
int sc_port_channel(int ends[2]);

/* The rest is built on those, and on the parts that the system has. */

/* For a flag that two threads share. */
#ifdef __ATOMIC_SEQ_CST
#define SC_LOAD(flag) __atomic_load_n(&(flag), __ATOMIC_SEQ_CST)
#define SC_STORE(flag, value) __atomic_store_n(&(flag), value, __ATOMIC_SEQ_CST)
#else
#define SC_LOAD(flag) (flag)
#define SC_STORE(flag, value) ((flag) = (value))
#endif

/* QEMU 7 enters x86-64 handlers with a misaligned stack, which is no fault of select's. */
#if defined(__x86_64__) && defined(__GNUC__)
#define SC_HANDLER_ENTRY __attribute__((force_align_arg_pointer))
#else
#define SC_HANDLER_ENTRY
#endif

/* Calls a function that fails with -1. If it does, a step that makes several calls can say which it was. */
#define SC_NOTED(function, ...) sc_note_outcome(#function, (long)function(__VA_ARGS__))
int sc_note_outcome(const char *function, long value);
/* The function that last failed, if that was with this errno; otherwise NULL. Asking forgets it. */
const char *sc_take_refusal(int error);

void sc_sleep(long long nanoseconds);
void sc_format_int(char out[24], long long value);
/* Returns -1 once nobody is listening. */
int sc_write_all(int fd, const char *bytes, size_t count);
/* Returns whether the descriptor was non-blocking before, or -1. */
int sc_set_nonblocking(int fd, int on);
/* 1, 0, or -1 where the system cannot tell. */
int sc_is_open(int fd);
/* A stub that returns 0 names standard input, which is no new descriptor. */
extern int sc_has_standard_input;
int sc_is_new_descriptor(int fd);
/* Closes a descriptor and leaves errno alone. Returns -1, for a caller that is giving up. */
int sc_abandon(int fd);
/* The errno of the last of those that left its descriptor open, or 0. */
extern volatile int sc_abandon_error;
/* An empty mask and default dispositions, but SIGPIPE ignored. */
void sc_default_signals(void);
int sc_last_signal(void);
/* No core files, and a known descriptor limit. */
void sc_default_limits(void);
/* Raises the descriptor limit to `count` if it is lower; -1 where that is refused. */
int sc_allow_descriptors(long long count);

#define SC_USUAL_BACKLOG 8
/* The limits and settings that are not as cases expect. */
typedef struct {
  int has_short_signal_queue, has_small_files, has_few_descriptors;
  int moves_urgent_mark, always_uses_syncookies, has_short_backlog, limits_unsent_data, has_large_tcp_buffers;
} sc_surroundings;
extern sc_surroundings sc_around;
/* Resets what the process has inherited, and fills in `sc_around`. Comes before `sc_default_signals`. */
void sc_settle_in(void);

/* Makes the probe's own folder and enters it; -1 where nothing is writable. */
int sc_scratch_open(void);
void sc_scratch_close(void);

#ifndef SC_PORT
struct timespec sc_timespec(long long nanoseconds);
#endif
#ifndef SC_NO_SIGNALS
/* The mask of the calling thread. */
int sc_change_mask(int how, const sigset_t *set, sigset_t *old);
int sc_set_disposition(int number, void (*handler)(int), int flags);
#endif
#ifdef SC_PTHREADS
pthread_t sc_pthread_of(void *thread);
#endif
#ifndef SC_NO_FORK
/* fork, for a child that must not outlive the caller. */
pid_t sc_fork(void);
/* Returns its status, or -1. A child that was ignored leaves none, which counts as 0. */
int sc_reap(pid_t child);
#endif

#ifndef SC_NO_SOCKETS
typedef struct {
  union {
    struct sockaddr any;
    struct sockaddr_in v4;
#ifndef SC_NO_IPV6
    struct sockaddr_in6 v6;
#endif
#ifndef SC_NO_UNIX_SOCKETS
    struct sockaddr_un local;
#endif
  } as;
  socklen_t length;
} sc_address;

int sc_set_option(int fd, int level, int name, int value);
/* Gives a new TCP socket the usual values of the settings that a socket can override. */
void sc_undo_tcp_settings(int fd);
int sc_open_socket(int family, int type);
/* Binds to a free port of the loopback address, and says which. */
int sc_bind_loopback(int fd, int family, sc_address *address);
/* Two sockets that are connected over loopback, and their addresses. */
int sc_loopback_pair(int family, int type, int ends[2], sc_address addresses[2]);
#endif

#endif
