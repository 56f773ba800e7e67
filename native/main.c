/* The standalone probe. It reads its plan from standard input, or has it built in. */
#include "engine/config.h"
#include "engine/engine.h"

#ifdef SC_BUILT_IN_PLAN
/* One string a line, ending with NULL: C99 promises only short string literals. */
extern const char *const sc_built_in_plan[];

static char *load_plan(void) {
  size_t at, length = 0;
  char *text;
  for (at = 0; sc_built_in_plan[at]; at++) length += strlen(sc_built_in_plan[at]);
  if (!(text = calloc(length + 1, 1))) return NULL;
  for (at = length = 0; sc_built_in_plan[at]; length += strlen(sc_built_in_plan[at++]))
    strcpy(text + length, sc_built_in_plan[at]);
  return text;
}
#else
static char *load_plan(void) {
  size_t length = 0, size = 65536;
  char *text = malloc(size);
  while (text) {
    ssize_t count = read(0, text + length, size - length - 1);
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

/* The optional argument is the number of the case to start from, to go on after a crash. */
int main(int argc, char **argv) {
  char *plan = load_plan();
  int status;
  if (!plan) return 1;
  /* What is close-on-exec was opened in this process: by an emulator or a preloaded library. */
  sc_close_inherited(1);
  status = sc_serve(plan, argc > 1 ? atoi(argv[1]) : 0);
  free(plan);
  return status;
}
