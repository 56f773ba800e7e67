/* Says who the target is, and what it offers. */
#include "run.h"

static void add_identity(sc_line *line) {
#ifndef SC_NO_UNAME
  struct utsname system;
  if (uname(&system) >= 0) {
    sc_line_text(line, "system", system.sysname);
    sc_line_text(line, "release", system.release);
    sc_line_text(line, "machine", system.machine);
  }
#endif
#if defined(SC_PORT_NAME)
  sc_line_text(line, "libc", SC_PORT_NAME);
#elif defined(SC_PORT)
  sc_line_text(line, "libc", "a port");
#elif defined(__GLIBC__)
  sc_line_text(line, "libc", "glibc ");
  sc_line_add(line, gnu_get_libc_version());
#elif defined(__dietlibc__)
  sc_line_text(line, "libc", "dietlibc");
#elif defined(__KLIBC__)
  sc_line_text(line, "libc", "klibc");
#elif defined(__wasi__) && !defined(__EMSCRIPTEN__)
  sc_line_text(line, "libc", "wasi-libc");
#elif defined(__BIONIC__)
  sc_line_text(line, "libc", "bionic");
#elif defined(__DEFINED_sigset_t) /* musl names itself nowhere; its headers leave this mark */
  sc_line_text(line, "libc", "musl");
#endif
#ifdef __VERSION__
  sc_line_text(line, "compiler", __VERSION__);
#endif
}

void sc_say_hello(long long tick, int was_short) {
  const sc_entry *entry;
  sc_line line;
  int index;
  sc_line_start(&line, NULL, "hello");
  sc_line_int(&line, "version", SC_PROTOCOL);
  add_identity(&line);
  sc_line_int(&line, "bits", 8 * sizeof(long));
  sc_line_int(&line, "setsize", FD_SETSIZE);
  sc_line_int(&line, "tick", tick);
  /* Helpers say when they act. In a log without this, their silence means nothing. */
  sc_line_int(&line, "helpers", 1);
  if (was_short) sc_line_int(&line, "short", 1);
  sc_line_key(&line, "entries");
  for (index = 0; (entry = sc_entry_at(index)); index++) {
    sc_line_item(&line);
    sc_line_add(&line, entry->name);
  }
  sc_line_capabilities(&line);
  sc_line_breakdowns(&line);
  sc_line_send(&line);
}
