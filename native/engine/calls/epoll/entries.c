/* The ways of waiting on an epoll instance: three through the libc, and the same three raw. */
#include "../calls.h"

#ifndef SC_ONLY_SELECT
#ifndef SC_NO_EVENTS
#include <sys/epoll.h>

#define LIBC_EPOLL_ARGUMENTS(a) (a)->instance, (a)->events, (int)(a)->nfds
#define RAW_EPOLL_ARGUMENTS(a) (long)(a)->instance, (a)->events, (long)(a)->nfds

static long libc_epoll_wait(const sc_arguments *a) { return epoll_wait(LIBC_EPOLL_ARGUMENTS(a), a->milliseconds); }

#ifndef SC_NO_EPOLL_PWAIT
static long libc_epoll_pwait(const sc_arguments *a) { return epoll_pwait(LIBC_EPOLL_ARGUMENTS(a), a->milliseconds, a->mask); }
#endif

#ifdef SC_HAS_EPOLL_PWAIT2
static long libc_epoll_pwait2(const sc_arguments *a) { return epoll_pwait2(LIBC_EPOLL_ARGUMENTS(a), a->timeout, a->mask); }
#endif

#ifdef __NR_epoll_wait
static long raw_epoll_wait(const sc_arguments *a) { return syscall(__NR_epoll_wait, RAW_EPOLL_ARGUMENTS(a), (long)a->milliseconds); }
#endif

static long raw_epoll_pwait(const sc_arguments *a) {
  return syscall(__NR_epoll_pwait, RAW_EPOLL_ARGUMENTS(a), (long)a->milliseconds, a->mask, a->mask_size);
}

#ifdef __NR_epoll_pwait2
static long raw_epoll_pwait2(const sc_arguments *a) {
  return syscall(__NR_epoll_pwait2, RAW_EPOLL_ARGUMENTS(a), a->timeout, a->mask, a->mask_size);
}
#endif
#endif

/* epoll_pwait2 came with Linux 5.11. */
const sc_entry sc_epoll_entries[] = {
#ifndef SC_NO_EVENTS
    {&sc_epoll_family, "epoll_wait", libc_epoll_wait, SC_LIBC, SC_IN_MILLISECONDS},
#else
    SC_NO_CALL(&sc_epoll_family, "epoll_wait", SC_LEFT_OUT),
#endif
#ifndef SC_NO_EPOLL_PWAIT
    {&sc_epoll_family, "epoll_pwait", libc_epoll_pwait, SC_LIBC, SC_IN_MILLISECONDS},
#elif defined(SC_MISSING_EPOLL_PWAIT)
    SC_NO_CALL(&sc_epoll_family, "epoll_pwait", SC_ABSENT),
#else
    SC_NO_CALL(&sc_epoll_family, "epoll_pwait", SC_LEFT_OUT),
#endif
#if defined(SC_HAS_EPOLL_PWAIT2) && !defined(SC_NO_EVENTS)
    {&sc_epoll_family, "epoll_pwait2", libc_epoll_pwait2, SC_LIBC_OPTIONAL, SC_IN_NANOSECONDS(struct timespec)},
#else
    SC_NO_CALL(&sc_epoll_family, "epoll_pwait2", SC_LEFT_OUT),
#endif
#ifndef SC_NO_EVENTS
#ifdef __NR_epoll_wait
    {&sc_epoll_family, "sys_epoll_wait", raw_epoll_wait, SC_RAW, SC_IN_MILLISECONDS},
#endif
    {&sc_epoll_family, "sys_epoll_pwait", raw_epoll_pwait, SC_RAW, SC_IN_MILLISECONDS},
#ifdef __NR_epoll_pwait2
    {&sc_epoll_family, "sys_epoll_pwait2", raw_epoll_pwait2, SC_RAW_OPTIONAL, SC_IN_NANOSECONDS(sc_kernel_timespec64)},
#endif
#endif
    SC_NO_CALL(&sc_epoll_family, NULL, SC_LIBC),
};
#endif
