#include "entries.h"

#define FIELD(type, member) {offsetof(type, member), sizeof(((type *)0)->member)}
#define LAYOUT(type, seconds, fraction) sizeof(type), FIELD(type, seconds), FIELD(type, fraction)
#define MICRO 1000000L
#define NANO 1000000000L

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
  kernel_long seconds, fraction;
} kernel_time;
typedef struct {
  int64_t seconds, fraction;
} kernel_time64;

#define RAW_ARGUMENTS(a) (long)(a)->nfds, (a)->sets[0], (a)->sets[1], (a)->sets[2], (a)->timeout

#if defined(__NR_select) && !defined(__ARM_EABI__)
#define HAVE_SYS_SELECT
static long raw_select(const sc_arguments *a) {
#if defined(__i386__) || defined(__m68k__) || defined(__arm__)
  /* The oldest form takes its arguments in memory. */
  struct {
    long nfds;
    void *read, *write, *except, *timeout;
  } block = {RAW_ARGUMENTS(a)};
  return syscall(__NR_select, &block);
#else
  return syscall(__NR_select, RAW_ARGUMENTS(a));
#endif
}
#endif

#ifdef __NR__newselect
static long raw_newselect(const sc_arguments *a) { return syscall(__NR__newselect, RAW_ARGUMENTS(a)); }
#endif

#ifdef __NR_pselect6
static long raw_pselect6(const sc_arguments *a) {
  return syscall(__NR_pselect6, RAW_ARGUMENTS(a), a->mask_argument);
}
#endif

#ifdef __NR_pselect6_time64
static long raw_pselect6_time64(const sc_arguments *a) {
  return syscall(__NR_pselect6_time64, RAW_ARGUMENTS(a), a->mask_argument);
}
#endif

#endif

const sc_entry sc_entries[] = {
    {"select", libc_select, 0, MICRO, LAYOUT(struct timeval, tv_sec, tv_usec)},
#ifndef SC_NO_PSELECT
    {"pselect", libc_pselect, 0, NANO, LAYOUT(struct timespec, tv_sec, tv_nsec)},
#endif
#ifndef SC_NO_LINUX
#ifdef HAVE_SYS_SELECT
    {"sys_select", raw_select, 1, MICRO, LAYOUT(kernel_time, seconds, fraction)},
#endif
#ifdef __NR__newselect
    {"sys_newselect", raw_newselect, 1, MICRO, LAYOUT(kernel_time, seconds, fraction)},
#endif
#ifdef __NR_pselect6
    {"sys_pselect6", raw_pselect6, 1, NANO, LAYOUT(kernel_time, seconds, fraction)},
#endif
#ifdef __NR_pselect6_time64
    {"sys_pselect6_time64", raw_pselect6_time64, 1, NANO, LAYOUT(kernel_time64, seconds, fraction)},
#endif
#endif
    {NULL, NULL, 0, 0, 0, {0, 0}, {0, 0}},
};

const sc_entry *sc_entry_of(const sc_job *job) {
  const sc_entry *entry;
  for (entry = sc_entries; entry->name; entry++)
    if (sc_arg_is(job->line, "entry", entry->name)) return entry;
  return NULL;
}
