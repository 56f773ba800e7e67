/** The closed lists of names that cases, plans and results share. */

export {
  ENTRIES,
  entriesNamed,
  type Entry,
  ENTRY_GROUPS,
  type EntryGroup,
  familiesOf,
  familyOf,
  inGroup,
} from '../calls/entries.js';
export { type CallFamily, CALLS } from '../calls/entry.js';

export const PROFILES = ['linux', 'posix'] as const;
export type Profile = (typeof PROFILES)[number];
export const PROFILE_NAMES = { linux: 'Linux', posix: 'POSIX' } as const;

export const SETS = ['read', 'write', 'except'] as const;
export type SetName = (typeof SETS)[number];

/** On Linux, the descriptor table of a 32-bit process starts with this many places. */
export const SMALLEST_TABLE = 32;

const words = (text: string): [string, ...string[]] => text.trim().split(/\s+/) as [string, ...string[]];

export const SIGNALS = words(`
  SIGHUP SIGINT SIGQUIT SIGILL SIGTRAP SIGABRT SIGBUS SIGFPE SIGKILL SIGUSR1 SIGSEGV SIGUSR2 SIGPIPE
  SIGALRM SIGTERM SIGCHLD SIGCONT SIGSTOP SIGTSTP SIGTTIN SIGTTOU SIGURG SIGXCPU SIGXFSZ SIGVTALRM
  SIGPROF SIGWINCH SIGIO SIGSYS SIGRTMIN SIGRTMIN+1 SIGRTMIN+2 SIGRTMIN+3
  SIGRTMAX-3 SIGRTMAX-2 SIGRTMAX-1 SIGRTMAX`);

export const ERRNOS = words(`
  EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBUSY ECHILD ECONNABORTED
  ECONNREFUSED ECONNRESET EDESTADDRREQ EEXIST EFAULT EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR ELOOP
  EMFILE EMSGSIZE ENETUNREACH ENFILE ENOBUFS ENODEV ENOENT ENOMEM ENOPROTOOPT ENOSPC ENOSYS ENOTCONN
  ENOTSOCK ENOTTY ENXIO EOPNOTSUPP EOVERFLOW EPERM EPIPE EPROTONOSUPPORT ERANGE EROFS ESPIPE ESRCH
  ETIMEDOUT`);

/** All that an `open` step may name outside the scratch folder. Only the devices may be written. */
export const SYSTEM_PATHS = [
  '/dev/null',
  '/dev/zero',
  '/dev/full',
  '/dev/urandom',
  '/proc/self/status',
  '/proc/self/mounts',
  '/proc/meminfo',
  '/proc/sys/kernel/ostype',
  '.',
] as const;

export const SOCKET_KINDS = {
  'unix-stream': { family: 'AF_UNIX', type: 'SOCK_STREAM', needs: 'unix-sockets' },
  'unix-dgram': { family: 'AF_UNIX', type: 'SOCK_DGRAM', needs: 'unix-sockets' },
  'unix-seqpacket': { family: 'AF_UNIX', type: 'SOCK_SEQPACKET', needs: 'unix-sockets' },
  tcp4: { family: 'AF_INET', type: 'SOCK_STREAM', needs: 'ipv4' },
  tcp6: { family: 'AF_INET6', type: 'SOCK_STREAM', needs: 'ipv6' },
  udp4: { family: 'AF_INET', type: 'SOCK_DGRAM', needs: 'ipv4' },
  udp6: { family: 'AF_INET6', type: 'SOCK_DGRAM', needs: 'ipv6' },
} as const;
export type SocketKind = keyof typeof SOCKET_KINDS;

export const POLL_EVENTS = {
  readable: 'POLLIN',
  writable: 'POLLOUT',
  urgent: 'POLLPRI',
  'hang-up': 'POLLHUP',
  error: 'POLLERR',
} as const;

/** The poll events that put a descriptor in each set. */
export const EVENTS_OF_SET: Record<SetName, readonly string[]> = {
  read: ['POLLIN', 'POLLHUP', 'POLLERR'],
  write: ['POLLOUT', 'POLLERR'],
  except: ['POLLPRI'],
};

export function setsOfEvents(events: readonly string[]): SetName[] {
  return SETS.filter((set) => EVENTS_OF_SET[set].some((event) => events.includes(event)));
}

export function keysOf<Key extends string>(record: Record<Key, unknown>): [Key, ...Key[]] {
  return Object.keys(record) as [Key, ...Key[]];
}
