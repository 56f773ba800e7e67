/* The plan: cases as lists of operations, and the jobs that run them. See docs/protocol.md. */
#ifndef SC_PLAN_H
#define SC_PLAN_H
#include "config.h"

/* One line: a name, then key=value words. The `body` lines after it are its nested steps. */
typedef struct {
  const char *name;
  const char *args;
  int body;
} sc_op;

/* One case on one entry. */
typedef struct {
  const sc_op *header; /* the case line, whose body is the steps */
  const sc_op *line;   /* the job line */
  int chain;           /* jobs of one chain, other than 0, are started by one child in turn */
} sc_job;

typedef struct {
  sc_op *lines; /* the first holds the version and the options */
  int line_count;
  sc_job *jobs;
  int job_count;
  int error_line;
} sc_plan;

/* Returns NULL, or what is wrong with line `error_line`. Free the plan either way. */
const char *sc_plan_parse(sc_plan *plan, char *text);
void sc_plan_free(sc_plan *plan);

/* A value runs to the next space; NULL when the key is absent. */
const char *sc_arg(const sc_op *op, const char *key);
int sc_arg_is(const sc_op *op, const char *key, const char *word);
long long sc_arg_int(const sc_op *op, const char *key, long long fallback);
/* Decodes %XX escapes, adds a NUL and returns the length. */
size_t sc_arg_text(const sc_op *op, const char *key, char *out, size_t size);

/* Copies the next item of a comma-separated value; 0 at its end. */
int sc_next_item(const char **list, char *out, size_t size);
/* Reads a decimal number, saturating, and moves past it. */
long long sc_scan_int(const char **text);

#endif
