/* Steps that run over and over. To keep the output short, only what no earlier round showed is reported. */
#include "steps.h"

#if defined(__GLIBC__) && !defined(__UCLIBC__) && !defined(SC_NO_LINUX)
#if __GLIBC__ > 2 || __GLIBC_MINOR__ >= 33
#include <malloc.h>
#define HAS_HEAP_CENSUS
#endif
#endif

#define QUARTERS 4
#define FEWEST_ROUNDS_MEASURED 8

static const sc_op *repeating;
static long long round_number;
/* Helpers and handlers share this with no lock. At worst an outcome is reported twice. */
static uint32_t reported[512];

long long sc_round_of(const sc_op *op) {
  const sc_op *repeat = SC_LOAD(repeating);
  return repeat && op > repeat && op <= repeat + repeat->body ? round_number : -1;
}

uint32_t sc_digest(uint32_t digest, const void *bytes, size_t count) {
  const unsigned char *at = bytes;
  while (count--) digest = (digest ^ *at++) * 16777619u;
  return digest;
}

int sc_is_new_outcome(uint32_t digest) {
  size_t tries;
  digest |= 1;
  for (tries = 0; tries < SC_COUNT(reported); tries++) {
    size_t at = (digest / 2 + tries) % SC_COUNT(reported);
    uint32_t held = SC_LOAD(reported[at]);
    if (held == digest) return 0;
    if (held) continue;
    SC_STORE(reported[at], digest);
    break;
  }
  return 1;
}

void sc_send_result(const sc_op *op, sc_line *line) {
  if (sc_round_of(op) < 0 || sc_is_new_outcome(sc_digest(0, line->text, line->length))) sc_line_send(line);
}

/* The bytes of address space, which count mappings and the stacks of threads, plus those of the heap that are in use. */
static long long memory_in_use(void) {
  long long bytes = 1024 * sc_status_field("VmSize:");
  if (bytes < 0) return sc_lacks("memory-census");
#ifdef HAS_HEAP_CENSUS
  bytes += (long long)mallinfo2().uordblks;
#endif
  return bytes;
}

/* Returns how many it ran. */
static long long run_rounds(const sc_op *op, long long fewest, long long most, long long nanoseconds) {
  long long count, end = sc_port_now() + nanoseconds;
  for (count = 0; !SC_LOAD(sc_running.is_stopped) && (count < fewest || (count < most && sc_port_now() < end)); count++) {
    sc_running.run_body(op);
    round_number++;
  }
  return count;
}

/* A leak shows in every quarter of the rounds, and a cache or a pool that fills up does not. */
static long long least_growth(const sc_op *op, long long most, long long nanoseconds) {
  long long least = 0, before = memory_in_use();
  int quarter;
  for (quarter = 0; quarter < QUARTERS && before >= 0; quarter++) {
    long long count = run_rounds(op, FEWEST_ROUNDS_MEASURED, most / QUARTERS, nanoseconds / QUARTERS);
    long long after = memory_in_use(), growth = count && after > before ? (after - before) / count : 0;
    if (quarter == 0 || growth < least) least = growth;
    before = after;
  }
  return before < 0 ? -1 : least;
}

SC_OP(repeat) {
  long long value, most = sc_arg_int(op, "times", 1), nanoseconds = sc_arg_int(op, "for", 0);
  memset(reported, 0, sizeof reported);
  round_number = 0;
  sc_tell(op, "enter");
  SC_STORE(repeating, op);
  value = sc_arg(op, "measure") ? least_growth(op, most, nanoseconds) : 0;
  if (!sc_arg(op, "measure")) run_rounds(op, 1, most, nanoseconds);
  sc_tidy_rounds();
  sc_line_int(result, "rounds", round_number);
  return value;
}

void sc_tidy_rounds(void) { SC_STORE(repeating, (const sc_op *)NULL); }

const sc_step sc_round_steps[] = {{"repeat", sc_op_repeat}, {NULL, NULL}};
