/* The standalone probe. It reads its plan from standard input, or has it built in. */
#include "engine/engine.c"

#ifdef SC_BUILT_IN_PLAN
/* One string a line, ending with NULL: C99 promises only short string literals. */
extern const char *const sc_built_in_plan[];

static char *load_plan(void) {
  size_t at, length = 0;
  char *text;
  for (at = 0; sc_built_in_plan[at]; at++) length += strlen(sc_built_in_plan[at]);
  if (!(text = malloc(length + 1))) return NULL;
  for (at = length = 0; sc_built_in_plan[at]; length += strlen(sc_built_in_plan[at++]))
    strcpy(text + length, sc_built_in_plan[at]);
  return text;
}
#else
#ifdef SC_PORT
#include <stdio.h>

/* A port's read is for its own descriptors. */
static long read_input(char *text, size_t size) { return fgets(text, (int)size, stdin) ? (long)strlen(text) : 0; }
#else
static long read_input(char *text, size_t size) { return (long)read(0, text, size - 1); }
#endif

static char *load_plan(void) {
  size_t length = 0, size = 65536;
  char *text = malloc(size);
  while (text) {
    long count = read_input(text + length, size - length);
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count > 0) length += (size_t)count;
    text[length] = '\0';
    /* A serial line never reaches end of file, so the last line says that it is the last. */
    if (count <= 0 || (length >= 5 && strcmp(text + length - 5, "\nrun\n") == 0)) break;
    if (length + 1 == size) {
      char *larger = realloc(text, size *= 2);
      if (!larger) free(text);
      text = larger;
    }
  }
  return text;
}
#endif

/* Firmware that has a main of its own gives this one another name. */
#ifndef SC_MAIN
#define SC_MAIN main
#endif

/* The optional argument is the number of the case to start from, to go on after a crash. */
int SC_MAIN(int argc, char **argv) {
  char *plan;
  int status;
  sc_resume_after_exec(argc, argv);
  plan = load_plan();
  /* What is close-on-exec was opened in this process: by an emulator or a preloaded library. */
  sc_close_inherited(1);
  status = sc_serve(plan, argc > 1 ? atoi(argv[1]) : 0);
  free(plan);
  return status;
}
