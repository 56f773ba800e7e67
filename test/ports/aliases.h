/* Put before a port, it gives some of poll's events one bit. Each -DSAME_X=Y makes POLLX another name for POLLY.
 * The poll here is sound for such a header: a bit asks for, and reports, every event that it names. */
#define _GNU_SOURCE
#include <poll.h>
#include <signal.h>
#include <stdlib.h>

#define EVENT(name) {POLL##name, SAME(SAME_##name)}
#define SAME(name) BIT(name)
#define BIT(name) REAL_##name
enum {
  REAL_IN = POLLIN, REAL_OUT = POLLOUT, REAL_ERR = POLLERR, REAL_HUP = POLLHUP, REAL_NVAL = POLLNVAL, REAL_PRI = POLLPRI,
  REAL_RDHUP = POLLRDHUP, REAL_RDNORM = POLLRDNORM, REAL_RDBAND = POLLRDBAND, REAL_WRNORM = POLLWRNORM,
  REAL_WRBAND = POLLWRBAND,
  /* Where no switch replaces the name. */
  REAL_SAME_IN = POLLIN, REAL_SAME_OUT = POLLOUT, REAL_SAME_ERR = POLLERR, REAL_SAME_HUP = POLLHUP,
  REAL_SAME_NVAL = POLLNVAL, REAL_SAME_PRI = POLLPRI, REAL_SAME_RDHUP = POLLRDHUP, REAL_SAME_RDNORM = POLLRDNORM,
  REAL_SAME_RDBAND = POLLRDBAND, REAL_SAME_WRNORM = POLLWRNORM, REAL_SAME_WRBAND = POLLWRBAND
};

static const struct {
  short real, declared;
} aliases[] = {EVENT(IN),    EVENT(OUT),    EVENT(ERR),    EVENT(HUP),    EVENT(NVAL),  EVENT(PRI),
               EVENT(RDHUP), EVENT(RDNORM), EVENT(RDBAND), EVENT(WRNORM), EVENT(WRBAND)};

static short translate(short events, int to_real) {
  short result = 0;
  for (size_t at = 0; at < sizeof aliases / sizeof *aliases; at++)
    if (events & (to_real ? aliases[at].declared : aliases[at].real)) result |= to_real ? aliases[at].real : aliases[at].declared;
  return result;
}

static int aliased_poll(struct pollfd *entries, nfds_t count, int timeout) {
  struct pollfd *copy = entries && count <= 100000 ? calloc(count + 1, sizeof *copy) : NULL;
  int ready;
  if (!copy) return poll(entries, count, timeout);
  for (nfds_t at = 0; at < count; at++) copy[at] = (struct pollfd){entries[at].fd, translate(entries[at].events, 1), 0};
  ready = poll(copy, count, timeout);
  for (nfds_t at = 0; at < count; at++) entries[at].revents = translate(copy[at].revents, 0);
  free(copy);
  return ready;
}

/* A port without signals has to see to this itself. */
__attribute__((constructor)) static void ignore_broken_pipes(void) { signal(SIGPIPE, SIG_IGN); }

#define poll(...) aliased_poll(__VA_ARGS__)
#undef POLLHUP
#define POLLHUP SAME(SAME_HUP)
#undef POLLNVAL
#define POLLNVAL SAME(SAME_NVAL)
#undef POLLPRI
#define POLLPRI SAME(SAME_PRI)
#undef POLLRDHUP
#define POLLRDHUP SAME(SAME_RDHUP)
#undef POLLRDNORM
#define POLLRDNORM SAME(SAME_RDNORM)
#undef POLLRDBAND
#define POLLRDBAND SAME(SAME_RDBAND)
#undef POLLWRNORM
#define POLLWRNORM SAME(SAME_WRNORM)
#undef POLLWRBAND
#define POLLWRBAND SAME(SAME_WRBAND)
