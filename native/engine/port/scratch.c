/* The folder that holds every file that a case makes. */
#include "port.h"

#ifndef SC_NO_FILES
static char scratch_name[64];

static int make_scratch_in(const char *parent) {
  int attempt;
  if (!parent || chdir(parent) < 0) return -1;
  for (attempt = 0; attempt < 16; attempt++) {
    strcpy(scratch_name, "selectcheck-");
    sc_format_int(scratch_name + strlen(scratch_name), sc_port_now() + attempt);
    /* The folder is emptied in the end, so it must be certain that it was entered. */
    if (mkdir(scratch_name, 0700) == 0 && chdir(scratch_name) == 0 && chdir(scratch_name) < 0) return 0;
    if (errno != EEXIST) break;
  }
  scratch_name[0] = '\0';
  return -1;
}

int sc_scratch_open(void) {
  if (make_scratch_in(getenv("TMPDIR")) == 0 || make_scratch_in("/tmp") == 0) return 0;
  return make_scratch_in(".");
}

void sc_scratch_close(void) {
  DIR *listing = scratch_name[0] ? opendir(".") : NULL;
  struct dirent *entry;
  if (!listing) return;
  while ((entry = readdir(listing)))
    if (entry->d_name[0] != '.') unlink(entry->d_name);
  closedir(listing);
  if (chdir("..") == 0) rmdir(scratch_name);
}
#else
int sc_scratch_open(void) { return -1; }
void sc_scratch_close(void) {}
#endif
