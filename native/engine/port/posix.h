/* The headers of the default port. */
#if !defined(SC_POSIX_H) && !defined(SC_PORT)
#define SC_POSIX_H

#include <fcntl.h>
#include <sys/select.h>
#include <sys/time.h>
#include <sys/types.h>
#include <time.h>
#include <unistd.h>

#ifndef SC_NO_FILES
#include <dirent.h>
#include <sys/stat.h>
#endif
#ifndef SC_NO_POLL
#include <poll.h>
#endif
#ifndef SC_NO_SIGNALS
#include <signal.h>
#endif
#ifndef SC_NO_FORK
#include <sys/wait.h>
#endif
#ifndef SC_NO_THREADS
#include <pthread.h>
#endif
#ifndef SC_NO_MMAP
#include <sys/mman.h>
#endif
#ifndef SC_NO_RLIMIT
#include <sys/resource.h>
#endif
#ifndef SC_NO_UNAME
#include <sys/utsname.h>
#endif
#ifndef SC_NO_PTYS
#include <sys/ioctl.h>
#include <termios.h>
#endif
#ifndef SC_NO_SOCKETS
#include <sys/socket.h>

#include <netinet/in.h>
#include <netinet/tcp.h>
#endif
#ifndef SC_NO_UNIX_SOCKETS
#include <sys/uio.h>
#include <sys/un.h>
#endif
#ifndef SC_NO_LINUX
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif
#ifdef __GLIBC__
#include <gnu/libc-version.h>
#endif

/* dietlibc and klibc have no syscall function. */
#if (defined(__dietlibc__) || defined(__KLIBC__)) && defined(__x86_64__) && !defined(SC_NO_LINUX)
#define SC_OWN_SYSCALL
#define syscall sc_syscall
long sc_syscall(long number, ...);
#endif

#ifdef __KLIBC__
/* It leaves these to the program. */
#ifndef SC_NO_CLOCK_GETTIME
#define SC_NO_CLOCK_GETTIME
#endif
enum { SHUT_RD, SHUT_WR, SHUT_RDWR };
struct linger {
  int l_onoff, l_linger;
};
#ifndef SC_NO_IPV6
#include <linux/in6.h>
#endif
/* Its mkfifo is declared, and is in no library. */
#define mkfifo(path, mode) mknod(path, (mode) | S_IFIFO, 0)
#ifdef SC_OWN_SYSCALL
typedef unsigned long rlim_t;
#define getrlimit(resource, limit) ((int)syscall(__NR_getrlimit, (long)(resource), limit))
#define setrlimit(resource, limit) ((int)syscall(__NR_setrlimit, (long)(resource), limit))
#endif
#endif

#endif
