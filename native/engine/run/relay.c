/* The supervisor's half of a worker's output. */
#include "run.h"

#ifndef SC_NO_FORK

#define MAX_NOISE_BYTES 2048
/* A worker that floods its output must not keep the supervisor from the others. */
#define MOST_READS_A_TURN 5

static char outbox[4 * SC_LINE_MAX];
static size_t outbox_length;
static int output_status;

void sc_relay_follow(sc_relay *relay, const sc_job *job) {
  relay->job = job;
  relay->job_done = 0;
  relay->noise_bytes = 0;
  relay->began = sc_port_now();
  relay->deadline = relay->began + sc_arg_int(job->header, "deadline", SC_NS_PER_S);
}

int sc_relay_flush(void) {
  if (outbox_length && sc_send(outbox, outbox_length) < 0) output_status = -1;
  outbox_length = 0;
  return output_status;
}

int sc_relay_send(sc_line *line) {
  sc_relay_flush();
  if (sc_line_send(line) < 0) output_status = -1;
  return output_status;
}

static void pass_on(const char *text, size_t length) {
  if (outbox_length + length > sizeof outbox) sc_relay_flush();
  memcpy(outbox + outbox_length, text, length);
  outbox_length += length;
}

static void report_noise(sc_relay *relay, const char *text, size_t length) {
  size_t room = MAX_NOISE_BYTES - relay->noise_bytes;
  sc_line line;
  if (length > room) length = room;
  if (length == 0) return;
  relay->noise_bytes += length;
  sc_line_start(&line, relay->job, "noise");
  sc_line_bytes(&line, "text", text, length);
  sc_relay_send(&line);
}

static char *find_marker(char *text, char *end) {
  for (; end - text >= (ptrdiff_t)sizeof SC_MARKER; text++)
    if (memcmp(text, SC_MARKER, sizeof SC_MARKER - 1) == 0) return text;
  return end;
}

static int is_of_kind(const char *marker, const char *end, const char *kind) {
  const char *subject = marker + sizeof SC_MARKER - 1;
  const char *space = memchr(subject, ' ', (size_t)(end - subject));
  return space && (size_t)(end - space) > strlen(kind) && memcmp(space + 1, kind, strlen(kind)) == 0;
}

/* Passes on the whole lines in `text`, wrapping what is not the probe's. Returns what is left. */
static size_t forward_lines(sc_relay *relay, char *text, size_t length) {
  char *line = text, *unsent = text, *end = text + length, *newline;
  for (; (newline = memchr(line, '\n', (size_t)(end - line))); line = newline + 1) {
    char *marker = find_marker(line, newline);
    if (marker != line || marker == newline) {
      pass_on(unsent, (size_t)(line - unsent));
      report_noise(relay, line, (size_t)(marker - line));
      unsent = marker == newline ? newline + 1 : marker;
    }
    if (marker == newline) continue;
    if (is_of_kind(marker, newline, "done ")) relay->job_done = 1;
    else if (is_of_kind(marker, newline, "begin ") && relay->job_done && sc_chains_on(relay->job, relay->end))
      sc_relay_follow(relay, relay->job + 1);
    relay->is_in_job = !relay->job_done;
  }
  pass_on(unsent, (size_t)(line - unsent));
  memmove(text, line, (size_t)(end - line));
  return (size_t)(end - line);
}

void sc_relay_close(sc_relay *relay) {
  report_noise(relay, relay->partial, relay->partial_length);
  close(relay->fd);
  relay->fd = -1;
}

static void report_stop(sc_relay *relay) {
  sc_line line;
  relay->was_stopped = 0;
  sc_line_start(&line, relay->job, "stopped");
  if (!relay->job_done) sc_relay_send(&line);
}

/* Returns whether there may be more to read. */
static int read_some(sc_relay *relay) {
  char *text = relay->partial;
  size_t room = SC_LINE_MAX - relay->partial_length;
  long count = (long)read(relay->fd, text + relay->partial_length, room);
  int is_empty = count < 0 && (errno == EINTR || errno == EAGAIN);
  if (relay->was_stopped) report_stop(relay);
  if (is_empty) return 0;
  if (count <= 0) {
    sc_relay_close(relay);
    return 0;
  }
  relay->heard = sc_keep_time(0);
  relay->partial_length = forward_lines(relay, text, relay->partial_length + (size_t)count);
  if (relay->partial_length == SC_LINE_MAX) {
    /* The end may hold the start of an observation. */
    report_noise(relay, text, SC_LINE_MAX / 2);
    memmove(text, text + SC_LINE_MAX / 2, SC_LINE_MAX / 2);
    relay->partial_length = SC_LINE_MAX / 2;
  }
  /* After the end of a job comes, mostly, the end of file. */
  return (size_t)count == room || relay->job_done;
}

void sc_relay_read(sc_relay *relay) {
  int reads = sc_has_capability("nonblocking") ? MOST_READS_A_TURN : 1;
  while (reads-- > 0 && read_some(relay)) continue;
}

#endif
