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

#ifndef SC_SET_TYPE
#define SC_SET_TYPE fd_set
#endif
#ifndef SC_TIMEVAL
#define SC_TIMEVAL struct timeval
#endif
typedef SC_SET_TYPE sc_fd_set;

#endif
