/* Breaks one outside function of the probe, or notes which of them a job reaches.
 *
 * An order reads MODE/FUNCTION/SITE/TAG. In $STRIKE it holds everywhere. As the `strike` of a case's first step, it
 * holds in that job alone, at one site. A site is a digest of the call stack. Each site that is reached or struck is
 * noted with the order's tag in the file $STRIKE_NOTES. */
#include "../../native/engine/core/core.h"

#include <stdio.h>

#include "strike.h"

#define HANG_SECONDS 120

typedef struct {
  char mode[16];
  unsigned function, site, tag;
} order;

static struct {
  uint32_t count, room, unused;
  struct {
    uint32_t function, site, tag;
  } note[];
} *notes;

static order everywhere, in_job;
static const sc_job *job_read;
static uint32_t sites_noted[1 << 14];
static pid_t supervisor;

extern char __executable_start[], etext[];

static void read_order(order *into, const char *text) {
  if (!text || sscanf(text, "%15[a-z]/%u/%u/%u", into->mode, &into->function, &into->site, &into->tag) != 4) into->mode[0] = 0;
}

__attribute__((constructor)) static void start(void) {
  int fd = open(getenv("STRIKE_NOTES"), O_RDWR);
  off_t size = lseek(fd, 0, SEEK_END);
  if ((notes = mmap(NULL, (size_t)size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0)) == MAP_FAILED) abort();
  notes->room = (uint32_t)((size_t)size / sizeof notes->note[0] - 1);
  close(fd);
  supervisor = getpid();
  read_order(&everywhere, getenv("STRIKE"));
}

static const order *order_in_force(void) {
  const sc_job *job = sc_running.job;
  if (everywhere.mode[0]) return &everywhere;
  if (job && job != job_read) {
    const char *field = strstr(job->header[1].args, "strike=");
    read_order(&in_job, field ? field + strlen("strike=") : NULL);
    job_read = job;
  }
  return job && in_job.mode[0] ? &in_job : NULL;
}

static int is_in_probe(const void *address) { return (const char *)address >= __executable_start && (const char *)address < etext; }

static uint32_t site_of(neighbour function, void **frame) {
  uint32_t site = (uint32_t)function.number;
  for (; is_in_probe(frame[1]); frame = frame[0]) {
    site = (site ^ (uint32_t)(uintptr_t)frame[1]) * 16777619u;
    if (function.computes) break;
  }
  return site | 1;
}

static void note(neighbour function, uint32_t site, unsigned tag) {
  uint32_t at, *known = &sites_noted[site / 2 % SC_COUNT(sites_noted)];
  if (*known == site) return;
  *known = site;
  if ((at = __atomic_fetch_add(&notes->count, 1, __ATOMIC_SEQ_CST)) >= notes->room) return;
  notes->note[at].function = (uint32_t)function.number;
  notes->note[at].site = site;
  notes->note[at].tag = tag;
}

static answer refuse(neighbour function, int error) {
  answer given = {1, function.refusal == MINUS_ONE ? -1 : function.refusal == ZERO ? 0 : error};
  if (function.refusal != ERROR_NUMBER) errno = error;
  return given;
}

/* A probe that could neither read its plan nor be heard would show nothing. */
static int carries_the_protocol(neighbour function, long fd) {
  if (!function.reads && !function.writes) return 0;
  return (int)fd <= 2 || (function.reads && !sc_running.job && getpid() == supervisor);
}

answer strike(neighbour function, void **frame, long first, long third) {
  const order *wanted = order_in_force();
  answer go_ahead = {0, 0}, nothing = {1, function.writes ? third : 0};
  int is_noting = wanted && strcmp(wanted->mode, "note") == 0;
  uint32_t site;
  if (!wanted || (!is_noting && wanted->function != (unsigned)function.number)) return go_ahead;
  site = site_of(function, frame);
  if (wanted->site ? wanted->site != site : !is_noting && carries_the_protocol(function, first)) return go_ahead;
  note(function, site, wanted->tag);
  if (strcmp(wanted->mode, "crash") == 0) *(volatile int *)0 = 0;
  if (strcmp(wanted->mode, "hang") == 0) {
    time_t end = time(NULL) + HANG_SECONDS;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, NULL);
    while (time(NULL) < end) sleep(HANG_SECONDS);
    _exit(1);
  }
  if (strcmp(wanted->mode, "enosys") == 0) return refuse(function, ENOSYS);
  if (strcmp(wanted->mode, "eperm") == 0) return refuse(function, EPERM);
  return is_noting ? go_ahead : nothing;
}

long __wrap_syscall(long number, long a, long b, long c, long d, long e, long f) {
  neighbour function = {FIRST_SYSTEM_CALL + (int)number, MINUS_ONE, 0, 0, 0};
  answer given = strike(function, __builtin_frame_address(0), a, c);
  return given.is_given ? given.value : syscall(number, a, b, c, d, e, f);
}
