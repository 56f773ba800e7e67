/* The parts that a system may lack. After this file, SC_NO_PART is defined for each that it does.
 * The POSIX port has all that -DSC_NO_PART does not leave out; any other has those that it declares. */
#ifndef SC_PARTS_H
#define SC_PARTS_H

#ifdef SC_PORT
#if !defined(SC_HAS_PSELECT) && !defined(SC_NO_PSELECT)
#define SC_NO_PSELECT
#endif
#if !defined(SC_HAS_NONBLOCKING) && !defined(SC_NO_NONBLOCKING)
#define SC_NO_NONBLOCKING
#endif
#if !defined(SC_HAS_POLL) && !defined(SC_NO_POLL)
#define SC_NO_POLL
#endif
#if !defined(SC_HAS_PIPES) && !defined(SC_NO_PIPES)
#define SC_NO_PIPES
#endif
#if !defined(SC_HAS_SOCKETS) && !defined(SC_NO_SOCKETS)
#define SC_NO_SOCKETS
#endif
#if !defined(SC_HAS_IPV6) && !defined(SC_NO_IPV6)
#define SC_NO_IPV6
#endif
#if !defined(SC_HAS_UNIX_SOCKETS) && !defined(SC_NO_UNIX_SOCKETS)
#define SC_NO_UNIX_SOCKETS
#endif
#if !defined(SC_HAS_URGENT_DATA) && !defined(SC_NO_URGENT_DATA)
#define SC_NO_URGENT_DATA
#endif
#if !defined(SC_HAS_THREADS) && !defined(SC_NO_THREADS)
#define SC_NO_THREADS
#endif
#if !defined(SC_HAS_DUP) && !defined(SC_NO_DUP)
#define SC_NO_DUP
#endif
#if !defined(SC_HAS_FILES) && !defined(SC_NO_FILES)
#define SC_NO_FILES
#endif
#if !defined(SC_HAS_FIFOS) && !defined(SC_NO_FIFOS)
#define SC_NO_FIFOS
#endif
#if !defined(SC_HAS_SIGNALS) && !defined(SC_NO_SIGNALS)
#define SC_NO_SIGNALS
#endif
#if !defined(SC_HAS_TIMERS) && !defined(SC_NO_TIMERS)
#define SC_NO_TIMERS
#endif
#if !defined(SC_HAS_FORK) && !defined(SC_NO_FORK)
#define SC_NO_FORK
#endif
#if !defined(SC_HAS_PTYS) && !defined(SC_NO_PTYS)
#define SC_NO_PTYS
#endif
#if !defined(SC_HAS_MMAP) && !defined(SC_NO_MMAP)
#define SC_NO_MMAP
#endif
#if !defined(SC_HAS_RLIMIT) && !defined(SC_NO_RLIMIT)
#define SC_NO_RLIMIT
#endif
#endif

/* A part goes when one that it builds on does. */
#if (defined(SC_PORT) || !defined(__linux__)) && !defined(SC_NO_LINUX)
#define SC_NO_LINUX
#endif
#if defined(SC_PORT) && !defined(SC_NO_UNAME)
#define SC_NO_UNAME
#endif
#if (defined(SC_NO_SIGNALS) || defined(SC_NO_DUP)) && !defined(SC_NO_FORK)
#define SC_NO_FORK
#endif
#if defined(SC_NO_SIGNALS) && !defined(SC_PORT) && !defined(SC_NO_THREADS)
#define SC_NO_THREADS
#endif
#if defined(SC_NO_SIGNALS) && !defined(SC_NO_TIMERS)
#define SC_NO_TIMERS
#endif
#if defined(SC_NO_FILES) && !defined(SC_NO_FIFOS)
#define SC_NO_FIFOS
#endif
#if defined(SC_NO_SOCKETS) && !defined(SC_NO_IPV6)
#define SC_NO_IPV6
#endif
#if defined(SC_NO_SOCKETS) && !defined(SC_NO_UNIX_SOCKETS)
#define SC_NO_UNIX_SOCKETS
#endif
#if defined(SC_NO_LINUX) && !defined(SC_NO_EVENTS)
#define SC_NO_EVENTS
#endif

/* POSIX has had ppoll only since 2024, and few libcs have epoll_pwait2. SC_HAS_ says that another does. */
#if !defined(SC_NO_PPOLL) && \
    (defined(SC_NO_POLL) || defined(SC_ONLY_SELECT) || (!defined(SC_HAS_PPOLL) && (defined(SC_PORT) || !defined(__linux__))))
#define SC_NO_PPOLL
#endif
#if defined(SC_NO_EVENTS) && !defined(SC_NO_EPOLL_PWAIT)
#define SC_NO_EPOLL_PWAIT
#endif
#if defined(__GLIBC__) && !defined(__UCLIBC__) && !defined(SC_HAS_EPOLL_PWAIT2)
#if __GLIBC__ > 2 || __GLIBC_MINOR__ >= 35
#define SC_HAS_EPOLL_PWAIT2
#endif
#endif

/* Only POSIX threads can be signalled and cancelled. */
#if !defined(SC_PORT) && !defined(SC_NO_THREADS)
#define SC_PTHREADS
#endif

#endif
