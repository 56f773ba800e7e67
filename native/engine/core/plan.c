/* Reads the plan and the arguments of its lines. */
#include "core.h"

#define MAX_NESTING 16

static int ends_value(char c) { return c == '\0' || c == ' '; }

const char *sc_arg(const sc_op *op, const char *key) {
  size_t length = strlen(key);
  const char *word = op->args;
  while (*word) {
    if (*word == *key && strncmp(word, key, length) == 0 && word[length] == '=')
      return word + length + 1;
    if (!(word = strchr(word, ' '))) break;
    word++;
  }
  return NULL;
}

int sc_arg_is(const sc_op *op, const char *key, const char *word) {
  const char *value = sc_arg(op, key);
  size_t length = strlen(word);
  return value && strncmp(value, word, length) == 0 && ends_value(value[length]);
}

long long sc_scan_int(const char **text) {
  const unsigned long long highest = ~0ULL >> 1;
  int negative = **text == '-';
  unsigned long long limit = highest + (unsigned)negative, magnitude = 0;
  if (negative || **text == '+') ++*text;
  for (; **text >= '0' && **text <= '9'; ++*text) {
    unsigned digit = (unsigned)(**text - '0');
    magnitude = magnitude > (limit - digit) / 10 ? limit : magnitude * 10 + digit;
  }
  return negative && magnitude ? -(long long)(magnitude - 1) - 1 : (long long)magnitude;
}

long long sc_arg_int(const sc_op *op, const char *key, long long fallback) {
  const char *value = sc_arg(op, key);
  return value ? sc_scan_int(&value) : fallback;
}

static int hex_digit(char c) {
  if (c >= '0' && c <= '9') return c - '0';
  return c >= 'A' && c <= 'F' ? c - 'A' + 10 : -1;
}

size_t sc_arg_text(const sc_op *op, const char *key, char *out, size_t size) {
  const char *value = sc_arg(op, key);
  size_t length = 0;
  while (value && !ends_value(*value) && length + 1 < size) {
    if (value[0] == '%' && hex_digit(value[1]) >= 0 && hex_digit(value[2]) >= 0) {
      out[length++] = (char)(hex_digit(value[1]) * 16 + hex_digit(value[2]));
      value += 3;
    } else {
      out[length++] = *value++;
    }
  }
  out[length] = '\0';
  return length;
}

int sc_next_item(const char **list, char *out, size_t size) {
  size_t length = 0;
  if (!*list || ends_value(**list)) return 0;
  for (; !ends_value(**list) && **list != ','; ++*list)
    if (length + 1 < size) out[length++] = **list;
  if (**list == ',') ++*list;
  out[length] = '\0';
  return 1;
}

static void split_lines(sc_plan *plan, char *text) {
  while (*text) {
    sc_op *line = &plan->lines[plan->line_count++];
    char *end = text + strcspn(text, "\n");
    char *next = *end ? end + 1 : end;
    if (end > text && end[-1] == '\r') end--;
    *end = '\0';
    line->name = text;
    text += strcspn(text, " ");
    if (*text) *text++ = '\0';
    line->args = text;
    text = next;
  }
}

/* Checks that the body of line `at`, and each body inside it, ends by line `last`. */
static const char *measure_body(sc_plan *plan, int at, int last, int depth) {
  long long body = sc_arg_int(&plan->lines[at], "body", 0);
  int inner;
  plan->error_line = at + 1;
  if (body < 0 || body > last - at) return "a body runs past its end";
  if (depth > MAX_NESTING) return "steps are nested too deeply";
  plan->lines[at].body = (int)body;
  for (inner = at + 1; inner <= at + body; inner += 1 + plan->lines[inner].body) {
    const char *error = measure_body(plan, inner, at + (int)body, depth + 1);
    if (error) return error;
  }
  return NULL;
}

static const char *collect_jobs(sc_plan *plan) {
  const sc_op *header = NULL;
  int at;
  for (at = 1; at < plan->line_count; at += 1 + plan->lines[at].body) {
    const sc_op *line = &plan->lines[at];
    plan->error_line = at + 1;
    if (strcmp(line->name, "run") == 0) return NULL;
    if (strcmp(line->name, "case") == 0) {
      const char *error = measure_body(plan, at, plan->line_count - 1, 0);
      if (error) return error;
      header = line;
    } else if (strcmp(line->name, "job") == 0) {
      sc_job *job = &plan->jobs[plan->job_count];
      if (!header) return "a job comes before any case";
      job->header = header;
      job->line = line;
      job->chain = (int)(sc_arg_int(header, "chain", 0) % INT_MAX);
      plan->job_count++;
    } else if (strcmp(line->name, "echo") != 0) {
      return "unknown directive";
    }
  }
  return "the plan is cut off";
}

const char *sc_plan_parse(sc_plan *plan, char *text) {
  size_t most_lines = 1, most_jobs = 1;
  const char *at;
  memset(plan, 0, sizeof *plan);
  plan->error_line = 1;
  if (!text) return "out of memory";
  for (at = text; (at = strchr(at, '\n')); most_lines++) most_jobs += *++at == 'j';
  plan->lines = calloc(most_lines, sizeof *plan->lines);
  plan->jobs = calloc(most_jobs, sizeof *plan->jobs);
  if (!plan->lines || !plan->jobs) return "out of memory";
  split_lines(plan, text);
  if (plan->line_count == 0 || strcmp(plan->lines[0].name, "selectcheck-plan") != 0)
    return "no plan arrived on standard input";
  if (sc_arg_int(plan->lines, "version", 0) != SC_PROTOCOL) return "unknown plan version";
  return collect_jobs(plan);
}

void sc_plan_free(sc_plan *plan) {
  free(plan->lines);
  free(plan->jobs);
}
