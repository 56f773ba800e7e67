/* lwIP as the lwip target builds it: sockets over the loopback interface, on POSIX threads. */
#ifndef LWIPOPTS_H
#define LWIPOPTS_H

#define NO_SYS 0
#define LWIP_TCPIP_CORE_LOCKING 1
#define LWIP_STATS 0

#define LWIP_SOCKET 1
#define LWIP_SOCKET_SELECT 1
#define LWIP_SOCKET_POLL 1
/* The calls keep their lwip_ names, so that they are never mistaken for the host's. */
#define LWIP_COMPAT_SOCKETS 0
#define LWIP_POSIX_SOCKETS_IO_NAMES 0

/* Debian's sockets.c uses these, but defines them only for a build on the host's socket headers. */
#define IP4ADDR_SOCKADDR_SET_LEN(address) ((address)->sin_len = sizeof *(address))
#define IP6ADDR_SOCKADDR_SET_LEN(address) ((address)->sin6_len = sizeof *(address))
#define IPADDR_SOCKADDR_GET_LEN(address) ((address)->sa.sa_len)

#define LWIP_IPV4 1
#define LWIP_IPV6 1
#define LWIP_TCP 1
#define LWIP_UDP 1
#define LWIP_ARP 0
#define LWIP_ETHERNET 0
#define LWIP_HAVE_LOOPIF 1
#define LWIP_NETIF_LOOPBACK 1

/* LWIP_SO_RCVBUF brings FIONREAD too. */
#define LWIP_SO_RCVBUF 1
#define LWIP_SO_LINGER 1
#define LWIP_SO_RCVTIMEO 1
#define LWIP_SO_SNDTIMEO 1
#define SO_REUSE 1
#define TCP_LISTEN_BACKLOG 1

/* Memory comes from malloc, so that no case fails because a pool ran dry. */
#define MEM_LIBC_MALLOC 1
#define MEMP_MEM_MALLOC 1
#define MEM_ALIGNMENT 8
/* The number of sockets. */
#define MEMP_NUM_NETCONN 256

#define TCP_MSS 1460
#define TCP_WND (8 * TCP_MSS)
#define TCP_SND_BUF (8 * TCP_MSS)

#endif
