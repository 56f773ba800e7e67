/* Observation lines: "@sc SUBJECT KIND key=value ... ~CHECKSUM". */
#include "core.h"

#define CHECKSUM_ROOM 8

#ifdef SC_PORT
int sc_report_fd = -1;
#else
int sc_report_fd = 1;
#endif
int sc_muted;

static const char hex_digits[] = "0123456789ABCDEF";

static void add_char(sc_line *line, char c) {
  if (line->length < SC_LINE_MAX - CHECKSUM_ROOM) line->text[line->length++] = c;
  else line->is_cut = 1;
}

void sc_line_add(sc_line *line, const char *text) {
  while (*text) add_char(line, *text++);
}

void sc_line_add_int(sc_line *line, long long value) {
  char text[24];
  sc_format_int(text, value);
  sc_line_add(line, text);
}

void sc_line_start(sc_line *line, const sc_job *job, const char *kind) {
  line->length = 0;
  line->is_cut = 0;
  sc_line_add(line, SC_MARKER);
  if (job) {
    char entry[32];
    sc_arg_text(job->line, "entry", entry, sizeof entry);
    sc_line_add_int(line, sc_arg_int(job->header, "number", 0));
    add_char(line, '.');
    sc_line_add(line, entry);
  } else {
    sc_line_add(line, "probe");
  }
  add_char(line, ' ');
  sc_line_add(line, kind);
}

void sc_line_key(sc_line *line, const char *key) {
  add_char(line, ' ');
  sc_line_add(line, key);
  add_char(line, '=');
}

void sc_line_item(sc_line *line) {
  if (line->text[line->length - 1] != '=') add_char(line, ',');
}

void sc_line_int(sc_line *line, const char *key, long long value) {
  sc_line_key(line, key);
  sc_line_add_int(line, value);
}

void sc_line_bytes(sc_line *line, const char *key, const char *bytes, size_t count) {
  sc_line_key(line, key);
  for (; count--; bytes++) {
    unsigned char c = (unsigned char)*bytes;
    if (c > ' ' && c < '~' && c != '%' && c != '@' && c != '=') {
      add_char(line, (char)c);
    } else {
      add_char(line, '%');
      add_char(line, hex_digits[c >> 4]);
      add_char(line, hex_digits[c & 15]);
    }
  }
}

void sc_line_text(sc_line *line, const char *key, const char *text) {
  sc_line_bytes(line, key, text, strlen(text));
}

void sc_line_errno(sc_line *line, int error) {
  const char *name = sc_errno_name(error);
  sc_line_text(line, "errno", name ? name : "errno-");
  if (!name) sc_line_add_int(line, error);
}

static uint32_t crc32_of(const char *bytes, size_t count) {
  static uint32_t table[256];
  uint32_t crc = 0xFFFFFFFFu, at;
  /* The first line is sent before there is a second thread. */
  for (at = table[255] ? 256 : 0; at < 256; at++) {
    int bit;
    for (table[at] = at, bit = 0; bit < 8; bit++) table[at] = table[at] >> 1 ^ (table[at] & 1 ? 0xEDB88320u : 0);
  }
  while (count--) crc = crc >> 8 ^ table[(crc ^ (unsigned char)*bytes++) & 255];
  return ~crc;
}

int sc_send(const char *text, size_t length) {
  if (sc_muted) return 0;
  return sc_report_fd < 0 ? sc_port_output(text, length) : sc_write_all(sc_report_fd, text, length);
}

int sc_line_send(sc_line *line) {
  const size_t marker_length = sizeof SC_MARKER - 1;
  uint32_t checksum = crc32_of(line->text + marker_length, line->length - marker_length);
  int shift;
  line->text[line->length++] = ' ';
  line->text[line->length++] = '~';
  for (shift = 12; shift >= 0; shift -= 4) line->text[line->length++] = hex_digits[checksum >> shift & 15];
  line->text[line->length++] = '\n';
  if (sc_send(line->text, line->length) == 0) return 0;
  /* The rest of a job's lines would mislead. */
  return sc_running.job ? sc_broke("write") : -1;
}
