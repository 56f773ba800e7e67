/* Observation lines: "@sc SUBJECT KIND key=value ... ~CHECKSUM". No stdio and no allocation,
 * so that signal handlers and forked children can report. */
#ifndef SC_REPORT_H
#define SC_REPORT_H
#include "plan.h"

#define SC_MARKER "@sc "
#define SC_LINE_MAX 16000

typedef struct {
  size_t length;
  char text[SC_LINE_MAX];
} sc_line;

extern int sc_report_fd;

/* With no job, the line is about the probe as a whole. */
void sc_line_start(sc_line *line, const sc_job *job, const char *kind);
void sc_line_add(sc_line *line, const char *text);
void sc_line_add_int(sc_line *line, long long value);
/* Starts a value; `sc_line_item` then separates its items. */
void sc_line_key(sc_line *line, const char *key);
void sc_line_item(sc_line *line);
void sc_line_int(sc_line *line, const char *key, long long value);
void sc_line_bytes(sc_line *line, const char *key, const char *bytes, size_t count);
void sc_line_text(sc_line *line, const char *key, const char *text);
void sc_line_errno(sc_line *line, int error);
/* Both return -1 once nobody is listening. */
int sc_line_send(sc_line *line);
int sc_write_all(int fd, const char *bytes, size_t count);

void sc_format_int(char out[24], long long value);

#endif
