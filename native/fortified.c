/* The macros as _FORTIFY_SOURCE defines them. That takes a translation unit of its own. */
#if defined(__GNUC__) && !defined(__clang__) && !defined(__OPTIMIZE__)
#pragma GCC optimize("O1")
#endif
#if defined(__OPTIMIZE__) && !defined(_FORTIFY_SOURCE)
#define _FORTIFY_SOURCE 2
#endif

/* A port's own macros are not the libc's. */
#ifndef SC_PORT
#include <sys/select.h>
#endif

int sc_macros_are_fortified(void) {
#if defined(__USE_FORTIFY_LEVEL) && __USE_FORTIFY_LEVEL > 0
  return 1;
#else
  return 0;
#endif
}

/* Cases go out of range here on purpose, and it is for the libc to object. `initial` is the letter after FD_. */
#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)
__attribute__((no_sanitize("undefined")))
#endif
int sc_fortified_macro(char initial, int fd, void *memory) {
#ifndef SC_PORT
  fd_set *set = memory;
  if (initial == 'I') return FD_ISSET(fd, set) != 0;
  if (initial == 'S') FD_SET(fd, set);
  else FD_CLR(fd, set);
#else
  (void)initial, (void)fd, (void)memory;
#endif
  return 0;
}
