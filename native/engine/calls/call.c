/* One call, built from a wait step: the timeout and the mask here, and the rest by its family. */
#include "calls.h"

#ifdef __mips__
#define KERNEL_SIGSET_BYTES 16
#else
#define KERNEL_SIGSET_BYTES 8
#endif
#define PADDING_GARBAGE (0x5A5A5A5ALL << 32)

static const struct {
  const char *name, *placement;
} region_keys[SC_REGIONS] = {
    {"read", "read-at"},       {"write", "write-at"}, {"except", "except-at"},
    {"timeout", "timeout-at"}, {"mask", "mask-at"},   {"mask-argument", "mask-argument-at"},
};

static unsigned char kept[SC_TIMEOUT + 1][sizeof(sc_fd_set) + FD_SETSIZE / 8 + 2 * sizeof(int64_t)];

static size_t keepable(const sc_region *region) {
  return region->readable < sizeof kept[0] ? region->readable : sizeof kept[0];
}

void sc_call_keep(const sc_call *call) {
  int at;
  if (!call) memset(kept, 0, sizeof kept);
  for (at = 0; call && at <= SC_TIMEOUT; at++)
    if (call->regions[at].data) memcpy(kept[at], call->regions[at].data, keepable(&call->regions[at]));
}

static int open_region(sc_call *call, const sc_op *op, int at, size_t size) {
  return sc_region_open(&call->regions[at], size, op, region_keys[at].placement);
}

int sc_call_reuse(sc_call *call, const sc_op *op, int at) {
  if (!sc_arg_is(op, region_keys[at].placement, "reused")) return 0;
  memcpy(call->regions[at].data, kept[at], keepable(&call->regions[at]));
  return 1;
}

static long long load_field(const sc_region *timeout, sc_field field) {
  int32_t narrow;
  int64_t wide;
  memcpy(field.size == sizeof wide ? (void *)&wide : (void *)&narrow, timeout->data + field.offset, field.size);
  return field.size == sizeof wide ? wide : narrow;
}

long long sc_call_timeout(const sc_call *call) {
  const sc_region *timeout = &call->regions[SC_TIMEOUT];
  long long seconds, fraction;
  if (!call->entry->timeout_size) return call->arguments.milliseconds < 0 ? -1 : call->arguments.milliseconds * SC_NS_PER_MS;
  if (!timeout->data || timeout->readable != timeout->size) return -1;
  seconds = load_field(timeout, call->entry->seconds);
  fraction = load_field(timeout, call->entry->fraction);
  if (seconds < 0 || seconds > INT32_MAX || fraction < 0 || fraction > INT32_MAX) return -1;
  return seconds * SC_NS_PER_S + fraction * (SC_NS_PER_S / call->entry->fractions_per_second);
}

static int store_field(sc_region *timeout, sc_field field, long long value) {
  int32_t narrow = (int32_t)value;
  int64_t wide = value;
  if (field.size < sizeof wide && narrow != value) return sc_lacks("64-bit-time");
  memcpy(timeout->data + field.offset, field.size == sizeof wide ? (void *)&wide : (void *)&narrow, field.size);
  return 0;
}

static long long field_value(const sc_op *op, const char *key, size_t size) {
  long long highest = (long long)(~0ULL >> (65 - 8 * size));
  if (sc_arg_is(op, key, "max")) return highest;
  return sc_arg_is(op, key, "min") ? -highest - 1 : sc_arg_int(op, key, 0);
}

static int build_milliseconds(sc_call *call, const sc_op *op) {
  long long length = sc_arg_int(op, "seconds", 0) % INT_MAX * 1000 + (sc_arg_int(op, "nanoseconds", 0) % SC_NS_PER_S + SC_NS_PER_MS - 1) / SC_NS_PER_MS;
  call->arguments.milliseconds = (int)sc_arg_int(op, "milliseconds", sc_arg(op, "seconds") ? length : -1);
  return 0;
}

static int build_structure(sc_call *call, const sc_op *op) {
  const sc_entry *entry = call->entry;
  sc_region *timeout = &call->regions[SC_TIMEOUT];
  /* A 32-bit process's fraction is a long, even in the 64-bit structure. */
  size_t fraction_size = entry->fraction.size < sizeof(long) ? entry->fraction.size : sizeof(long);
  long long seconds = field_value(op, "seconds", entry->seconds.size);
  long long fraction = field_value(op, "fraction", fraction_size);
  if (!sc_arg(op, "seconds")) return 0;
  if (sc_arg(op, "nanoseconds")) {
    long long unit = SC_NS_PER_S / entry->fractions_per_second;
    fraction = (sc_arg_int(op, "nanoseconds", 0) + unit - 1) / unit;
    seconds += fraction / entry->fractions_per_second;
    fraction %= entry->fractions_per_second;
  }
  if (fraction != (long)fraction) return sc_lacks("64-bit-time");
  if ((call->is_padded = sc_arg_is(op, "garbage", "padding"))) {
    if (fraction_size == entry->fraction.size) return sc_lacks("padded-timespec");
    fraction = (uint32_t)fraction | PADDING_GARBAGE;
  }
  if (open_region(call, op, SC_TIMEOUT, entry->timeout_size) < 0) return -1;
  call->arguments.timeout = timeout->data;
  if (sc_call_reuse(call, op, SC_TIMEOUT)) return 0;
  return store_field(timeout, entry->seconds, seconds) < 0 ? -1 : store_field(timeout, entry->fraction, fraction);
}

static int build_mask(sc_call *call, const sc_op *op, size_t libc_size) {
  static unsigned char every_bit[KERNEL_SIGSET_BYTES];
  sc_mask_argument argument = {0, 0};
  if (sc_arg_is(op, "garbage", "reserved-signals")) call->mask = memset(every_bit, 0xFF, sizeof every_bit);
  if (call->mask) {
    size_t size = SC_IS_RAW(call->entry) && KERNEL_SIGSET_BYTES < libc_size ? KERNEL_SIGSET_BYTES : libc_size;
    if (open_region(call, op, SC_MASK, size) < 0) return -1;
    memcpy(call->regions[SC_MASK].data, call->mask, size);
    call->arguments.mask = call->regions[SC_MASK].data;
    argument.set = (sc_kernel_long)(size_t)call->arguments.mask;
  }
  call->arguments.mask_size = (size_t)sc_arg_int(op, "sigset-size", KERNEL_SIGSET_BYTES);
  argument.size = (sc_kernel_long)call->arguments.mask_size;
  if (!call->mask && !sc_arg(op, "sigset-size")) return 0;
  if (open_region(call, op, SC_MASK_ARGUMENT, sizeof argument) < 0) return -1;
  call->arguments.mask_argument = memcpy(call->regions[SC_MASK_ARGUMENT].data, &argument, sizeof argument);
  return 0;
}

int sc_call_open(sc_call *call, const sc_op *op, const void *mask, size_t mask_size) {
  int at;
  memset(call, 0, sizeof *call);
  call->entry = sc_entry_of(sc_running.job);
  call->mask = mask;
  if (call->entry->family->open(call, op) < 0 || build_mask(call, op, mask_size) < 0) return -1;
  if ((call->entry->timeout_size ? build_structure(call, op) : build_milliseconds(call, op)) < 0) return -1;
  for (at = 0; at < SC_REGIONS; at++) sc_region_seal(&call->regions[at]);
  return 0;
}

void sc_call_prepare(sc_call *call) {
  if (call->entry->family->prepare && !call->refusal) call->refusal = call->entry->family->prepare(call);
}

long sc_call_make(sc_call *call) {
  if (call->refusal) errno = call->refusal;
  sc_note_activity(SC_CALLING);
  call->value = call->refusal ? -1 : call->entry->call(&call->arguments);
  sc_note_activity(SC_BUSY);
  return call->value;
}

void sc_call_close(sc_call *call) {
  int at;
  if (call->owns_instance) sc_abandon(call->arguments.instance);
  call->owns_instance = 0;
  for (at = 0; at < SC_REGIONS; at++) sc_region_close(&call->regions[at]);
}

static int is_damaged(const sc_call *call, int at) {
  const sc_region *region = &call->regions[at];
  if (!sc_region_intact(region)) return 1;
  return at == SC_MASK && region->data && memcmp(region->data, call->mask, region->readable) != 0;
}

static void add_timeout(sc_line *line, const sc_call *call) {
  const sc_region *timeout = &call->regions[SC_TIMEOUT];
  long long seconds = call->arguments.milliseconds / 1000, fraction = call->arguments.milliseconds % 1000;
  if (call->entry->timeout_size) {
    if (!timeout->data || timeout->readable != timeout->size) return;
    seconds = load_field(timeout, call->entry->seconds);
    fraction = load_field(timeout, call->entry->fraction);
  } else if (call->arguments.milliseconds < 0) {
    return;
  }
  sc_line_int(line, "timeout", seconds);
  sc_line_item(line);
  sc_line_add_int(line, call->is_padded ? (int32_t)fraction : fraction);
}

void sc_line_asked(sc_line *line, const sc_call *call) {
  sc_line_int(line, "nfds", call->arguments.nfds);
  call->entry->family->describe_asked(line, call);
  add_timeout(line, call);
}

void sc_line_answer(sc_line *line, const sc_call *call) {
  int at, damaged = 0, is_overwritten = call->entry->family->describe_answer(line, call);
  add_timeout(line, call);
  if (call->refusal) sc_line_int(line, "refused", 1);
  if (call->refusal && call->arguments.instance < 0) sc_line_int(line, "uncreated", 1);
  for (at = 0; at < SC_REGIONS; at++) {
    int is_array = at == SC_EVENTS && call->arguments.events;
    if (!is_damaged(call, at) && !(is_array && is_overwritten)) continue;
    if (!damaged++) sc_line_key(line, "damaged");
    sc_line_item(line);
    sc_line_add(line, is_array ? "events" : region_keys[at].name);
  }
}
