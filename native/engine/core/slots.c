/* The descriptors that a case has opened, by name and by number. */
#include "core.h"

/* Above what a case opens unasked, yet inside the smallest descriptor table (32). */
#define FIRST_PLUMBING_FD 24
#define CENSUS_LIMIT 256
#define MAX_PLACED 70000

static struct {
  int fd, is_open;
} slots[SC_SLOTS];
static int slots_used;
static unsigned char is_foreign[CENSUS_LIMIT];

int sc_slot(const sc_op *op, const char *key) {
  return (int)((unsigned long long)sc_arg_int(op, key, 0) % SC_SLOTS);
}

int sc_fd(const sc_op *op, const char *key) { return slots[sc_slot(op, key)].fd; }

int sc_fd_in(int slot) { return slots[slot].is_open ? slots[slot].fd : -1; }

int sc_bind(const sc_op *op, const char *key, int fd) {
  int slot = sc_slot(op, key);
  if (fd < 0) return -1;
  if (!sc_is_new_descriptor(fd)) return sc_had_no_effect(op->name);
  while (slots_used <= slot) slots[slots_used++].fd = -1;
  slots[slot].is_open = 1;
  return slots[slot].fd = fd;
}

int sc_bind_ends(const sc_op *op, const int ends[2]) {
  sc_bind(op, "first", ends[0]);
  return sc_bind(op, "second", ends[1]);
}

void sc_note_closed(int slot) { slots[slot].is_open = 0; }

int sc_close_slot(int slot) {
  sc_note_closed(slot);
  return close(slots[slot].fd);
}

void sc_line_slots(sc_line *line) {
  int slot;
  sc_line_key(line, "fds");
  for (slot = 0; slot < slots_used; slot++) {
    sc_line_item(line);
    sc_line_add_int(line, slots[slot].fd);
  }
}

void sc_restore_slots(const char *list) {
  char number[24];
  for (slots_used = 0; slots_used < SC_SLOTS && sc_next_item(&list, number, sizeof number); slots_used++) {
    slots[slots_used].fd = atoi(number);
    slots[slots_used].is_open = sc_is_open(slots[slots_used].fd) > 0;
  }
}

long long sc_scan_number(const char **text) {
  long long base;
  if (**text == 'F') {
    ++*text;
    base = FD_SETSIZE;
  } else if (**text == 's') {
    ++*text;
    base = slots[(unsigned long long)sc_scan_int(text) % SC_SLOTS].fd;
  } else {
    return sc_scan_int(text);
  }
  return base + sc_scan_int(text) % INT_MAX;
}

long long sc_arg_number(const sc_op *op, const char *key) {
  const char *value = sc_arg(op, key);
  return value ? sc_scan_number(&value) : 0;
}

static int is_named(int fd) {
  int slot;
  for (slot = 0; slot < slots_used; slot++)
    if (slots[slot].fd == fd) return 1;
  return 0;
}

#ifndef SC_NO_DUP
/* The numbers that descriptors were put at, named or not. */
static unsigned char placed[MAX_PLACED / 8];
static int placed_end;

static int spare_copy(int fd) {
  int number = FIRST_PLUMBING_FD, copy;
  while ((copy = fcntl(fd, F_DUPFD, number)) >= number && is_named(copy)) {
    close(copy);
    number = copy + 1;
  }
  return copy >= 0 && copy < number ? sc_had_no_effect("fcntl") : copy;
}

int sc_set_aside(int fd) {
  int copy = fd < 0 ? -1 : spare_copy(fd);
  if (fd >= 0 && copy < 0 && sc_running.job && sc_around.has_few_descriptors) sc_lacks("high-descriptors");
  sc_abandon(fd);
  return copy;
}

int sc_place(int fd, long long number) {
  if (number < 0 || number >= MAX_PLACED) return sc_lacks("high-descriptors");
  if (number < CENSUS_LIMIT && is_foreign[number]) return sc_lacks("free-low-descriptors");
  if (number == sc_report_fd) sc_report_fd = spare_copy(sc_report_fd);
  if (dup2(fd, (int)number) < 0) {
    if (sc_allow_descriptors(number + 1) < 0) return sc_lacks("high-descriptors");
    if (dup2(fd, (int)number) < 0) return errno == EBADF && sc_is_open(fd) ? sc_lacks("high-descriptors") : -1;
  }
  if (number == 0) sc_has_standard_input = 0;
  placed[number / 8] |= (unsigned char)(1 << number % 8);
  if (number >= placed_end) placed_end = (int)number + 1;
  return (int)number;
}

static void close_placed(void) {
  int fd;
  for (fd = 0; fd < placed_end; fd++)
    if (placed[fd / 8] >> fd % 8 & 1 && fd != sc_report_fd) close(fd);
  memset(placed, 0, ((size_t)placed_end + 7) / 8);
  placed_end = 0;
}
#else
/* It has to stay where it is, which will do unless the case takes that number to be closed. */
int sc_set_aside(int fd) { return fd >= 0 && is_named(fd) ? (sc_abandon(fd), sc_lacks("dup")) : fd; }
static void close_placed(void) {}
#endif

void sc_close_case_descriptors(void) {
  int slot;
  for (slot = 0; slot < slots_used; slot++)
    if (slots[slot].is_open) sc_close_slot(slot);
  close_placed();
}

void sc_forget_descriptors(void) {
  sc_close_case_descriptors();
  slots_used = 0;
}

void sc_note_foreign_descriptors(void) {
  int fd;
  /* Not `= ... > 0`: QEMU 7.2 gets an x86 setg wrong when its store takes a page fault. */
  for (fd = 3; fd < CENSUS_LIMIT; fd++)
    if (sc_is_open(fd) > 0) is_foreign[fd] = 1;
}

int sc_count_descriptors(void) {
  int fd, count = 0;
  for (fd = 3; fd < CENSUS_LIMIT; fd++) {
    int is_open = fd == sc_report_fd || is_foreign[fd] ? 0 : sc_is_open(fd);
    if (is_open < 0 && sc_has_capability("descriptor-census")) return sc_broke("fcntl");
    count += is_open > 0;
  }
  return count;
}

void sc_scratch_path(char out[SC_PATH_MAX], const char *name) {
  char *end;
  sc_format_int(out, sc_arg_int(sc_running.job->header, "number", 0));
  end = out + strlen(out);
  end += sc_arg_text(sc_running.job->line, "entry", end, 24);
  *end++ = '-';
  for (; *name && end < out + SC_PATH_MAX - 1; name++) *end++ = *name == '/' ? '_' : *name;
  *end = '\0';
}

void sc_arg_path(const sc_op *op, const char *key, char out[SC_PATH_MAX]) {
  char name[SC_PATH_MAX];
  sc_arg_text(op, key, name, sizeof name);
  sc_scratch_path(out, name);
}
