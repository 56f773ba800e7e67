/* The descriptors that a case has opened, by name and by number. */
#include "job.h"

/* Above what a case opens unasked, yet inside the smallest descriptor table (32). */
#define FIRST_PLUMBING_FD 24
#define MAX_PLACED 70000

static int slot_fds[SC_SLOTS];
static int slots_used;
static unsigned char opened[MAX_PLACED / 8];
static int opened_end;

int sc_slot(const sc_op *op, const char *key) {
  return (int)((unsigned long long)sc_arg_int(op, key, 0) % SC_SLOTS);
}

int sc_fd(const sc_op *op, const char *key) { return slot_fds[sc_slot(op, key)]; }

static int note_opened(int fd) {
  if (fd < 0 || fd >= MAX_PLACED) return fd;
  opened[fd / 8] |= (unsigned char)(1 << fd % 8);
  if (fd >= opened_end) opened_end = fd + 1;
  return fd;
}

int sc_bind(const sc_op *op, const char *key, int fd) {
  int slot = sc_slot(op, key);
  if (fd < 0) return -1;
  while (slots_used <= slot) slot_fds[slots_used++] = -1;
  return slot_fds[slot] = note_opened(fd);
}

void sc_line_slots(sc_line *line) {
  int slot;
  sc_line_key(line, "fds");
  for (slot = 0; slot < slots_used; slot++) {
    sc_line_item(line);
    sc_line_add_int(line, slot_fds[slot]);
  }
}

long long sc_scan_number(const char **text) {
  long long base;
  if (**text == 'F') {
    ++*text;
    base = FD_SETSIZE;
  } else if (**text == 's') {
    ++*text;
    base = slot_fds[(unsigned long long)sc_scan_int(text) % SC_SLOTS];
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
    if (slot_fds[slot] == fd) return 1;
  return 0;
}

static int spare_copy(int fd) {
  int number = FIRST_PLUMBING_FD;
  while (is_named(number) || fcntl(number, F_GETFD) >= 0) number++;
  return fcntl(fd, F_DUPFD, number);
}

int sc_set_aside(int fd) {
  int copy = fd < 0 ? -1 : spare_copy(fd);
  if (fd >= 0) close(fd);
  return copy;
}

int sc_place(int fd, long long number) {
  if (number < 0 || number >= MAX_PLACED) return sc_lacks("high-descriptors");
  if (number == sc_report_fd) sc_report_fd = spare_copy(sc_report_fd);
  if (dup2(fd, (int)number) >= 0) return note_opened((int)number);
  if (sc_allow_descriptors(number + 1) < 0) return sc_lacks("high-descriptors");
  if (dup2(fd, (int)number) >= 0) return note_opened((int)number);
  return errno == EBADF && fcntl(fd, F_GETFD) >= 0 ? sc_lacks("high-descriptors") : -1;
}

void sc_close_case_descriptors(void) {
  int fd;
  for (fd = 0; fd < opened_end; fd++)
    if (opened[fd / 8] >> fd % 8 & 1 && fd != sc_report_fd) close(fd);
}

void sc_reset_descriptors(void) {
  int slot;
  for (slot = 0; slot < slots_used; slot++) sc_abort_connection(slot, slot_fds[slot]);
  if (!sc_job_process) sc_close_case_descriptors();
  memset(opened, 0, ((size_t)opened_end + 7) / 8);
  opened_end = slots_used = 0;
}

void sc_scratch_path(char out[SC_PATH_MAX], const char *name) {
  char *end;
  sc_format_int(out, sc_arg_int(sc_current_job->header, "number", 0));
  end = out + strlen(out);
  end += sc_arg_text(sc_current_job->line, "entry", end, 24);
  *end++ = '-';
  for (; *name && end < out + SC_PATH_MAX - 1; name++) *end++ = *name == '/' ? '_' : *name;
  *end = '\0';
}
