/* The ways into select: two through the libc, and the raw calls that Linux has on this ABI. */
#include "../calls.h"

static long libc_select(const sc_arguments *a) {
  return select((int)a->nfds, a->sets[0], a->sets[1], a->sets[2], a->timeout);
}

#ifndef SC_NO_PSELECT
static long libc_pselect(const sc_arguments *a) {
  return pselect((int)a->nfds, a->sets[0], a->sets[1], a->sets[2], a->timeout, a->mask);
}
#endif

#ifndef SC_NO_LINUX

typedef struct {
  sc_kernel_long tv_sec;
#ifdef __sparc__
  int tv_usec; /* on sparc64, padding follows */
#else
  sc_kernel_long tv_usec;
#endif
} kernel_timeval;

#define RAW_ARGUMENTS(a) (long)(a)->nfds, (a)->sets[0], (a)->sets[1], (a)->sets[2], (a)->timeout

/* A number in a header does not prove an entry: PowerPC, for one, has this number and no such call. */
#if defined(__NR_select) && (defined(__i386__) || defined(__m68k__) || (defined(__arm__) && !defined(__ARM_EABI__)))
#define HAVE_SYS_SELECT
/* The oldest form takes its arguments in memory. */
static long raw_select(const sc_arguments *a) {
  struct {
    long nfds;
    void *read, *write, *except, *timeout;
  } block = {RAW_ARGUMENTS(a)};
  return syscall(__NR_select, &block);
}
#elif defined(__NR_select) && (defined(__x86_64__) || defined(__s390x__) || defined(__sparc__) || defined(__alpha__))
#define HAVE_SYS_SELECT
static long raw_select(const sc_arguments *a) { return syscall(__NR_select, RAW_ARGUMENTS(a)); }
#endif

#ifdef __NR__newselect
static long raw_newselect(const sc_arguments *a) { return syscall(__NR__newselect, RAW_ARGUMENTS(a)); }
#endif

#ifdef __NR_pselect6
static long raw_pselect6(const sc_arguments *a) { return syscall(__NR_pselect6, RAW_ARGUMENTS(a), a->mask_argument); }
#endif

#ifdef __NR_pselect6_time64
static long raw_pselect6_time64(const sc_arguments *a) {
  return syscall(__NR_pselect6_time64, RAW_ARGUMENTS(a), a->mask_argument);
}
/* A 32-bit kernel has no 64-bit time before 5.1, and can be built without 32-bit time since. */
#define PSELECT6_KIND SC_RAW_OPTIONAL
#else
#define PSELECT6_KIND SC_RAW
#endif

#endif

const sc_entry sc_select_entries[] = {
    {&sc_select_family, "select", libc_select, SC_LIBC, SC_IN_MICROSECONDS(SC_TIMEVAL)},
#ifndef SC_NO_PSELECT
    {&sc_select_family, "pselect", libc_pselect, SC_LIBC, SC_IN_NANOSECONDS(struct timespec)},
#elif defined(SC_MISSING_PSELECT)
    SC_NO_CALL(&sc_select_family, "pselect", SC_UNLINKED),
#else
    SC_NO_CALL(&sc_select_family, "pselect", SC_LEFT_OUT),
#endif
#ifndef SC_NO_LINUX
#ifdef HAVE_SYS_SELECT
    {&sc_select_family, "sys_select", raw_select, SC_RAW, SC_IN_MICROSECONDS(kernel_timeval)},
#endif
#ifdef __NR__newselect
    {&sc_select_family, "sys_newselect", raw_newselect, SC_RAW, SC_IN_MICROSECONDS(kernel_timeval)},
#endif
#ifdef __NR_pselect6
    {&sc_select_family, "sys_pselect6", raw_pselect6, PSELECT6_KIND, SC_IN_NANOSECONDS(sc_kernel_timespec)},
#endif
#ifdef __NR_pselect6_time64
    {&sc_select_family, "sys_pselect6_time64", raw_pselect6_time64, SC_RAW_OPTIONAL, SC_IN_NANOSECONDS(sc_kernel_timespec64)},
#endif
#endif
    SC_NO_CALL(&sc_select_family, NULL, SC_LIBC),
};
