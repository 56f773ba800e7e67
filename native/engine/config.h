/* What the engine is built with. Include it first: it selects the libc's features.
 * -DSC_NO_FORK, _THREADS, _SOCKETS, _PTYS, _MMAP, _LINUX, _SIGNALS, _RLIMIT and _PSELECT
 * each leave one part out; the cases that need it are then skipped. */
#ifndef SC_CONFIG_H
#define SC_CONFIG_H

#ifndef _GNU_SOURCE
#define _GNU_SOURCE 1
#endif
/* dietlibc declares the pty functions only for X/Open. */
#if defined(__dietlibc__) && !defined(_XOPEN_SOURCE)
#define _XOPEN_SOURCE 700
#endif

#if !defined(__linux__) && !defined(SC_NO_LINUX)
#define SC_NO_LINUX
#endif
/* The watchdog ends a child with a signal, and helper threads must block them. */
#if defined(SC_NO_SIGNALS) && !defined(SC_NO_FORK)
#define SC_NO_FORK
#endif
#if defined(SC_NO_SIGNALS) && !defined(SC_NO_THREADS)
#define SC_NO_THREADS
#endif

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>

#ifndef SC_NO_FORK
#include <sys/wait.h>
#endif
#ifndef SC_NO_THREADS
#include <pthread.h>
#endif
#ifndef SC_NO_LINUX
#include <sys/syscall.h>
#endif

/* dietlibc declares syscall but, on x86-64, does not provide it. */
#if defined(__dietlibc__) && defined(__x86_64__) && !defined(SC_NO_LINUX)
#define SC_OWN_SYSCALL
#define syscall sc_syscall
long sc_syscall(long number, ...);
#endif

#define SC_PROTOCOL 1
#define SC_COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define SC_NS_PER_MS 1000000LL
#define SC_NS_PER_S 1000000000LL

#endif
