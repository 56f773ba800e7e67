/* A call in a repeat. It is reported once it has returned, and only if no earlier round was like it. */
#include "steps.h"

/* Rounds whose calls differ in length by this much have different outcomes. */
#define NOTABLE_TIME (50 * SC_NS_PER_MS)

/* Leaves out the fields that are times. */
static uint32_t digest_of_return(uint32_t digest, const sc_line *line) {
  static const char *const timed[] = {" timeout=", " cpu=", " from=", " to="};
  size_t at, key;
  int is_timed = 0;
  for (at = 0; at < line->length; at++) {
    if (line->text[at] == ' ')
      for (is_timed = 0, key = 0; key < SC_COUNT(timed); key++)
        is_timed |= strncmp(line->text + at, timed[key], strlen(timed[key])) == 0;
    if (!is_timed) digest = sc_digest(digest, line->text + at, 1);
  }
  return digest;
}

/* Two rounds have the same outcome if they say the same, and their moments come in the same order. */
static int is_new_round(const sc_waiter *w, const sc_helper *helper) {
  long long elapsed = w->ended - w->started, left = sc_call_timeout(&w->call), marks[8] = {0};
  marks[0] = elapsed / NOTABLE_TIME;
  marks[1] = elapsed < w->timeout;
  marks[2] = left < 0 ? 0 : left == 0 ? 1 : left < w->timeout ? 2 : left == w->timeout ? 3 : 4;
  marks[3] = left + elapsed + 2000 < w->timeout;
  if (helper->wait) {
    marks[4] = helper->began < w->started;
    marks[5] = helper->began > w->ended;
    marks[6] = helper->ended > w->started + w->timeout;
    marks[7] = (w->ended - helper->ended) / NOTABLE_TIME;
  }
  return sc_is_new_outcome(digest_of_return(sc_digest(0, marks, sizeof marks), w->held));
}

static void report_held(const sc_waiter *w, const sc_helper *helper) {
  if (!is_new_round(w, helper)) return;
  sc_line_send(w->line);
  sc_line_send(w->held);
  if (helper->wait) sc_helper_report(helper);
}

int sc_make_call_in_round(sc_waiter *w) {
  sc_line held;
  int status;
  w->held = &held;
  if ((status = sc_make_call_in_its_thread(w)) == 0) report_held(w, &w->helper);
  w->held = NULL;
  return status;
}
