/* The ways into poll: two through the libc, and the raw calls that Linux has on this ABI. */
#include "../calls.h"

#ifndef SC_ONLY_SELECT
#ifndef SC_NO_POLL
static long libc_poll(const sc_arguments *a) { return poll(a->events, (nfds_t)a->nfds, a->milliseconds); }
#endif

#ifndef SC_NO_PPOLL
static long libc_ppoll(const sc_arguments *a) { return ppoll(a->events, (nfds_t)a->nfds, a->timeout, a->mask); }
#endif

/* The raw entries take their structure and its bits from the libc's header. */
#if !defined(SC_NO_LINUX) && !defined(SC_NO_POLL)
#define HAVE_RAW_POLL
#define PPOLL_ARGUMENTS(a) (a)->events, (long)(a)->nfds, (a)->timeout, (a)->mask, (a)->mask_size

#ifdef __NR_poll
static long raw_poll(const sc_arguments *a) { return syscall(__NR_poll, a->events, (long)a->nfds, (long)a->milliseconds); }
#endif

#ifdef __NR_ppoll
static long raw_ppoll(const sc_arguments *a) { return syscall(__NR_ppoll, PPOLL_ARGUMENTS(a)); }
#endif

#ifdef __NR_ppoll_time64
static long raw_ppoll_time64(const sc_arguments *a) { return syscall(__NR_ppoll_time64, PPOLL_ARGUMENTS(a)); }
#define PPOLL_KIND SC_RAW_OPTIONAL
#else
#define PPOLL_KIND SC_RAW
#endif
#endif

const sc_entry sc_poll_entries[] = {
#ifndef SC_NO_POLL
    {&sc_poll_family, "poll", libc_poll, SC_LIBC, SC_IN_MILLISECONDS},
#elif defined(SC_MISSING_POLL)
    SC_NO_CALL(&sc_poll_family, "poll", SC_UNLINKED),
#else
    SC_NO_CALL(&sc_poll_family, "poll", SC_LEFT_OUT),
#endif
#ifndef SC_NO_PPOLL
    {&sc_poll_family, "ppoll", libc_ppoll, SC_LIBC, SC_IN_NANOSECONDS(struct timespec)},
#elif defined(SC_MISSING_PPOLL)
    SC_NO_CALL(&sc_poll_family, "ppoll", SC_ABSENT),
#else
    SC_NO_CALL(&sc_poll_family, "ppoll", SC_LEFT_OUT),
#endif
#ifdef HAVE_RAW_POLL
#ifdef __NR_poll
    {&sc_poll_family, "sys_poll", raw_poll, SC_RAW, SC_IN_MILLISECONDS},
#endif
#ifdef __NR_ppoll
    {&sc_poll_family, "sys_ppoll", raw_ppoll, PPOLL_KIND, SC_IN_NANOSECONDS(sc_kernel_timespec)},
#endif
#ifdef __NR_ppoll_time64
    {&sc_poll_family, "sys_ppoll_time64", raw_ppoll_time64, SC_RAW_OPTIONAL, SC_IN_NANOSECONDS(sc_kernel_timespec64)},
#endif
#endif
    SC_NO_CALL(&sc_poll_family, NULL, SC_LIBC),
};
#endif
