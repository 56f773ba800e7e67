/* The ways into select: two through the libc, and the raw calls that Linux has on this ABI. */
#include "../calls.h"

#define FIELD(type, member) {offsetof(type, member), sizeof(((type *)0)->member)}
#define IN_MICROSECONDS(type) 1000000L, sizeof(type), FIELD(type, tv_sec), FIELD(type, tv_usec)
#define IN_NANOSECONDS(type) 1000000000L, sizeof(type), FIELD(type, tv_sec), FIELD(type, tv_nsec)
#define NO_TIMEOUT 0, 0, {0, 0}, {0, 0}

static long libc_select(const sc_arguments *a) {
  return select((int)a->nfds, a->sets[0], a->sets[1], a->sets[2], a->timeout);
}

#ifndef SC_NO_PSELECT
static long libc_pselect(const sc_arguments *a) {
  return pselect((int)a->nfds, a->sets[0], a->sets[1], a->sets[2], a->timeout, a->mask);
}
#endif

#ifndef SC_NO_LINUX

/* The kernel's own layouts, which a libc's timeval and timespec need not match. */
#ifdef __x86_64__
typedef long long kernel_long; /* x32 too */
#else
typedef long kernel_long;
#endif
typedef struct {
  kernel_long tv_sec;
#ifdef __sparc__
  int tv_usec; /* on sparc64, padding follows */
#else
  kernel_long tv_usec;
#endif
} kernel_timeval;
typedef struct {
  kernel_long tv_sec, tv_nsec;
} kernel_timespec;
typedef struct {
  int64_t tv_sec, tv_nsec;
} kernel_timespec64;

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

const sc_entry sc_entries[] = {
    {"select", libc_select, SC_LIBC, IN_MICROSECONDS(SC_TIMEVAL)},
#ifndef SC_NO_PSELECT
    {"pselect", libc_pselect, SC_LIBC, IN_NANOSECONDS(struct timespec)},
#elif defined(SC_MISSING_PSELECT)
    {"pselect", NULL, SC_UNLINKED, NO_TIMEOUT},
#else
    {"pselect", NULL, SC_LEFT_OUT, NO_TIMEOUT},
#endif
#ifndef SC_NO_LINUX
#ifdef HAVE_SYS_SELECT
    {"sys_select", raw_select, SC_RAW, IN_MICROSECONDS(kernel_timeval)},
#endif
#ifdef __NR__newselect
    {"sys_newselect", raw_newselect, SC_RAW, IN_MICROSECONDS(kernel_timeval)},
#endif
#ifdef __NR_pselect6
    {"sys_pselect6", raw_pselect6, PSELECT6_KIND, IN_NANOSECONDS(kernel_timespec)},
#endif
#ifdef __NR_pselect6_time64
    {"sys_pselect6_time64", raw_pselect6_time64, SC_RAW_OPTIONAL, IN_NANOSECONDS(kernel_timespec64)},
#endif
#endif
    {NULL, NULL, SC_LIBC, NO_TIMEOUT},
};

static long call_nothing(const sc_arguments *a) { return a->nfds > 0; }

const sc_entry *sc_entry_of(const sc_job *job) {
  static const sc_entry stand_in = {"rehearsal", call_nothing, SC_LIBC, IN_MICROSECONDS(SC_TIMEVAL)};
  const sc_entry *entry;
  for (entry = sc_entries; entry->name; entry++)
    if (sc_arg_is(job->line, "entry", entry->name)) return entry;
  return sc_arg_is(job->line, "entry", stand_in.name) ? &stand_in : NULL;
}
