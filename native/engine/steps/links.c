/* Channels, and the premises of a connection: that data has arrived, and that a full buffer is still full. */
#include "steps.h"

#define LAST_STANDARD_FD 2
/* As far as sc_count_descriptors looks. */
#define COUNTED_FDS 256
#define ARRIVAL_PATIENCE SC_NS_PER_S
/* The bytes of a TCP socket that its peer has yet to acknowledge. */
#define UNACKNOWLEDGED_BYTES TIOCOUTQ

sc_channel_kind sc_channel_in_use = SC_NO_CHANNEL;

static struct link {
  struct link *peer;
  int is_channel;
  long long sent, received;
  const sc_op *filled_by;
} links[SC_SLOTS];
static int links_are_used;

int sc_open_channel(sc_channel_kind kind, int ends[2]) {
  ends[0] = ends[1] = -1;
#ifdef SC_HAS_CHANNEL
  if (kind == SC_BY_PORT) return sc_port_channel(ends);
#endif
#ifndef SC_NO_PIPES
  if (kind == SC_BY_PIPE) return SC_NOTED(pipe, ends);
#endif
#ifndef SC_NO_UNIX_SOCKETS
  if (kind == SC_BY_SOCKET_PAIR) return SC_NOTED(socketpair, AF_UNIX, SOCK_STREAM, 0, ends);
#endif
#ifndef SC_NO_SOCKETS
  if (kind == SC_BY_TCP || kind == SC_BY_UDP) {
    sc_address addresses[2];
    return sc_loopback_pair(AF_INET, kind == SC_BY_TCP ? SOCK_STREAM : SOCK_DGRAM, ends, addresses);
  }
#endif
  (void)kind;
  errno = ENOSYS;
  return -1;
}

static struct link *link_of(const sc_op *op, const char *key) { return &links[sc_slot(op, key)]; }

static int fd_of(const struct link *link) { return sc_fd_in((int)(link - links)); }

/* A stack without urgent data may send the byte as an ordinary one, and select is then right to say so.
 * The case ends as its connection is made, since a helper that stopped would leave the call waiting. */
static void skip_if_urgent_data_is_lacking(void) {
#ifdef SC_NO_URGENT_DATA
  const sc_op *header = sc_running.job->header, *step;
  for (step = header + 1; step <= header + header->body; step++)
    if (sc_arg(step, "urgent")) sc_lacks("urgent-data");
#endif
}

void sc_link_ends(const sc_op *op, int is_channel) {
  struct link *first = link_of(op, "first"), *second = link_of(op, "second");
  first->peer = second;
  second->peer = first;
  first->is_channel = second->is_channel = is_channel;
  links_are_used = 1;
  skip_if_urgent_data_is_lacking();
}

static void await_data(const sc_op *op, int fd) {
#if !defined(SC_NO_SOCKETS) && !defined(SC_NO_NONBLOCKING)
  long long end = sc_port_now() + ARRIVAL_PATIENCE;
  int was_nonblocking = sc_set_nonblocking(fd, 1);
  char byte;
  while (was_nonblocking >= 0 && recv(fd, &byte, 1, MSG_PEEK) < 0 && errno == EAGAIN) {
    if (sc_port_now() > end) {
      sc_tell(op, "unsettled");
      break;
    }
    sc_port_sleep(SC_NS_PER_MS / 10);
  }
  if (was_nonblocking == 0) sc_set_nonblocking(fd, 0);
#elif !defined(SC_NO_SOCKETS)
  char byte;
  (void)op, (void)recv(fd, &byte, 1, MSG_PEEK);
#else
  (void)op, (void)fd;
#endif
}

void sc_before_reading(const sc_op *op) {
  struct link *link = link_of(op, "fd");
  if (link->is_channel && link->received < link->peer->sent) await_data(op, fd_of(link));
}

void sc_after_writing(const sc_op *op, long long count) {
  struct link *link = link_of(op, "fd");
  if (!link->peer || count <= 0) return;
  /* An urgent byte is not read with the others. */
  link->sent += count - (sc_arg(op, "urgent") != NULL);
  if (link->is_channel && fd_of(link->peer) >= 0) await_data(op, fd_of(link->peer));
}

void sc_after_reading(const sc_op *op, long long count) {
  struct link *link = link_of(op, "fd");
  if (link->peer && count > 0 && !sc_arg(op, "urgent")) link->received += count;
}

int sc_is_awaiting_data(const sc_op *op) {
  const struct link *link = link_of(op, "fd");
  int unacknowledged = 0;
  if (!link->peer || fd_of(link->peer) < 0) return 0;
#if !defined(SC_NO_LINUX) && defined(TIOCOUTQ)
  if (ioctl(fd_of(link->peer), UNACKNOWLEDGED_BYTES, &unacknowledged) < 0) unacknowledged = 0;
#endif
  return unacknowledged > 0 || link->received < link->peer->sent;
}

void sc_note_filled(const sc_op *fill) {
  link_of(fill, "fd")->filled_by = fill;
  links_are_used = 1;
}

/* After any other step the room may be the case's own doing, and a write could take a pending error. */
static int leaves_buffers_full(const sc_op *first, const sc_op *last) {
  static const char *const harmless[] = {"wait", "nonblocking", "pause", "settle", "write", "pipe", "channel"};
  for (; first <= last; first++) {
    size_t at = 0;
    while (at < SC_COUNT(harmless) && strcmp(harmless[at], first->name) != 0) at++;
    if (at == SC_COUNT(harmless)) return 0;
  }
  return 1;
}

int sc_has_made_room(const sc_op *wait, const sc_call *call) {
  struct link *link;
  for (link = links; links_are_used && link < links + SC_SLOTS; link++) {
    int fd = fd_of(link), was_nonblocking, takes_a_byte;
    if (!link->filled_by || fd < 0 || !call->entry->family->is_writable(call, fd)) continue;
    if (!leaves_buffers_full(link->filled_by + 1, wait + wait->body)) continue;
    was_nonblocking = sc_set_nonblocking(fd, 1);
    takes_a_byte = write(fd, "x", 1) == 1;
    sc_set_nonblocking(fd, was_nonblocking);
    link->sent += takes_a_byte;
    if (takes_a_byte) return 1;
  }
  return 0;
}

void sc_tidy_links(void) {
  if (links_are_used) memset(links, 0, sizeof links);
  links_are_used = 0;
}

/* A case that spells its nfds out counts on getting the lowest numbers. Where those belong to something else,
 * an nfds that was meant to cover the new descriptors may not. */
static int bind_ends_if_covered(const sc_op *op, const int ends[2]) {
  const sc_op *header = sc_running.job->header, *step;
  int highest = ends[ends[1] > ends[0]], bound = sc_bind_ends(op, ends);
  for (step = op + 1; step <= header + header->body; step++) {
    long long nfds = sc_arg_int(step, "nfds", 0);
    if (nfds > LAST_STANDARD_FD && nfds <= highest && nfds < COUNTED_FDS && nfds > LAST_STANDARD_FD + sc_count_descriptors())
      return sc_lacks("free-low-descriptors");
  }
  return bound;
}

SC_OP(channel) {
  int ends[2];
  SC_UNUSED_RESULT;
  if (sc_open_channel(sc_channel_in_use, ends) < 0) return -1;
  if (sc_channel_in_use >= SC_BY_TCP) sc_link_ends(op, 1);
  return bind_ends_if_covered(op, ends);
}

SC_OP(pipe) {
  int ends[2];
  SC_UNUSED_RESULT;
  return sc_open_channel(SC_BY_PIPE, ends) < 0 ? -1 : bind_ends_if_covered(op, ends);
}

const sc_step sc_link_steps[] = {{"channel", sc_op_channel}, {"pipe", sc_op_pipe}, {NULL, NULL}};
