/* Puts a port's own names in place of the usual ones, which the rest of the engine uses. */
#ifndef SC_RENAMES_H
#define SC_RENAMES_H

#ifdef SC_NAME
#undef select
#define select SC_NAME(select)
#undef pselect
#define pselect SC_NAME(pselect)
#undef read
#define read SC_NAME(read)
#undef write
#define write SC_NAME(write)
#undef close
#define close SC_NAME(close)
#undef fcntl
#define fcntl SC_NAME(fcntl)
#undef poll
#define poll SC_NAME(poll)
#undef ppoll
#define ppoll SC_NAME(ppoll)
#undef pipe
#define pipe SC_NAME(pipe)
#undef socket
#define socket SC_NAME(socket)
#undef socketpair
#define socketpair SC_NAME(socketpair)
#undef bind
#define bind SC_NAME(bind)
#undef listen
#define listen SC_NAME(listen)
#undef connect
#define connect SC_NAME(connect)
#undef accept
#define accept SC_NAME(accept)
#undef shutdown
#define shutdown SC_NAME(shutdown)
#undef send
#define send SC_NAME(send)
#undef sendto
#define sendto SC_NAME(sendto)
#undef sendmsg
#define sendmsg SC_NAME(sendmsg)
#undef recv
#define recv SC_NAME(recv)
#undef getsockname
#define getsockname SC_NAME(getsockname)
#undef getsockopt
#define getsockopt SC_NAME(getsockopt)
#undef setsockopt
#define setsockopt SC_NAME(setsockopt)
#endif

#ifdef SC_SET_NAME
#undef FD_SETSIZE
#define FD_SETSIZE SC_SET_NAME(FD_SETSIZE)
#undef FD_ZERO
#define FD_ZERO SC_SET_NAME(FD_ZERO)
#undef FD_SET
#define FD_SET SC_SET_NAME(FD_SET)
#undef FD_CLR
#define FD_CLR SC_SET_NAME(FD_CLR)
#undef FD_ISSET
#define FD_ISSET SC_SET_NAME(FD_ISSET)
#endif

/* Never sent: such a case is skipped first. */
#if defined(SC_NO_URGENT_DATA) && !defined(MSG_OOB)
#define MSG_OOB 0
#endif

#ifndef SC_SET_TYPE
#define SC_SET_TYPE fd_set
#endif
#ifndef SC_TIMEVAL
#define SC_TIMEVAL struct timeval
#endif
typedef SC_SET_TYPE sc_fd_set;

/* A set that holds FD_SETSIZE descriptors from SC_SET_START on. To the engine FD_SETSIZE is one past
 * the last, and the port's macros never see a descriptor below the first. */
#ifdef SC_SET_START
enum { SC_SET_END = SC_SET_START + FD_SETSIZE };
int sc_lacks(const char *capability);

static inline void sc_change_member(int fd, sc_fd_set *set, int is_member) {
  if (fd < SC_SET_START) sc_lacks("low-descriptors");
  else if (is_member) FD_SET(fd, set);
  else FD_CLR(fd, set);
}

static inline int sc_is_member(int fd, sc_fd_set *set) { return fd < SC_SET_START ? 0 : FD_ISSET(fd, set); }

static inline void sc_empty_set(sc_fd_set *set) { FD_ZERO(set); }

#undef FD_SETSIZE
#define FD_SETSIZE SC_SET_END
#undef FD_ZERO
#define FD_ZERO(set) sc_empty_set(set)
#undef FD_SET
#define FD_SET(fd, set) sc_change_member(fd, set, 1)
#undef FD_CLR
#define FD_CLR(fd, set) sc_change_member(fd, set, 0)
#undef FD_ISSET
#define FD_ISSET(fd, set) sc_is_member(fd, set)
#endif

#endif
