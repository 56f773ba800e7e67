/* Faults in the readiness of files, pipes, terminals and Linux's own descriptor kinds. */
#include "fault.h"

#include <sys/stat.h>
#include <termios.h>

static bool is_at_end_of_file(int fd)
{
    struct stat status;
    return is_regular_file(fd) && fstat(fd, &status) == 0 && lseek(fd, 0, SEEK_CUR) >= status.st_size;
}

static bool is_hung_up_pipe(int fd) { return is_pipe(fd) && has_hung_up(fd); }
static bool is_pipe_at_end(int fd) { return is_hung_up_pipe(fd) && bytes_queued(fd) == 0; }
static bool is_broken_pipe(int fd) { return is_pipe(fd) && has_error(fd); }
static bool is_full_broken_pipe(int fd) { return is_broken_pipe(fd) && !(events_of(fd) & POLLOUT); }
static bool is_used_pipe(int fd) { return is_pipe(fd) && bytes_queued(fd) > 0 && !has_error(fd); }
static bool is_nonblocking_pipe_reader(int fd) { return is_pipe_reader(fd) && is_nonblocking(fd); }
static bool is_fifo_reader(int fd) { return is_named_fifo(fd) && is_pipe_reader(fd); }
static bool is_hung_up_master(int fd) { return is_pty_master(fd) && has_hung_up(fd); }
static bool is_pty_slave(int fd) { return is_terminal(fd) && !is_pty_master(fd); }

static bool is_nearly_full_pipe(int fd)
{
    if (!is_pipe_writer(fd))
        return false;
    int room = fcntl(fd, F_GETPIPE_SZ) - bytes_queued(fd);
    return room > 0 && room < PIPE_BUF;
}

/* tee looks without consuming: it gives 0 on an empty FIFO only if there is no writer. */
static bool is_fifo_without_writer(int fd)
{
    int scratch[2];
    if (!is_fifo_reader(fd) || pipe(scratch) < 0)
        return false;
    bool at_end = syscall(SYS_tee, fd, scratch[1], 1, SPLICE_F_NONBLOCK) == 0;
    syscall(SYS_close, scratch[0]);
    syscall(SYS_close, scratch[1]);
    return at_end;
}

static bool is_raw_terminal(int fd)
{
    struct termios modes;
    return is_pty_slave(fd) && tcgetattr(fd, &modes) == 0 && !(modes.c_lflag & ICANON);
}

static bool is_terminal_at_end(int fd)
{
    return is_pty_slave(fd) && !is_raw_terminal(fd) && !has_hung_up(fd) && bytes_queued(fd) == 0;
}

static bool is_read_only_file(int fd) { return is_regular_file(fd) && (fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDONLY; }

const struct fault file_faults[] = {
    {"regular-file-refused", "a regular file is EPERM, as it is for epoll",
     .when = asks_for_target, .fds = is_regular_file, .instead = refuse, .error = EPERM},
    {"proc-file-refused", "a file under /proc is EPERM",
     .when = asks_for_target, .fds = is_proc_file, .instead = refuse, .error = EPERM},
    {"null-device-refused", "/dev/null and its kin are EPERM",
     .when = asks_for_target, .fds = is_memory_device, .instead = refuse, .error = EPERM},
    {"file-at-end-not-readable", "a regular file is readable only while bytes remain",
     .instead = never_ready, .fds = is_at_end_of_file, .sets = IN_READ},
    {"regular-file-exceptional", "a regular file is exceptional",
     .instead = always_ready, .fds = is_regular_file, .sets = IN_EXCEPT},

    {"pipe-end-of-file-not-readable", "POLLHUP without POLLIN is not readable",
     .instead = never_ready, .fds = is_pipe_at_end, .sets = IN_READ},
    {"pipe-hang-up-writable", "POLLHUP on a pipe's read end is writable",
     .instead = always_ready, .fds = is_hung_up_pipe, .sets = IN_WRITE},
    {"pipe-hang-up-exceptional", "POLLHUP on a pipe is exceptional",
     .instead = always_ready, .fds = is_hung_up_pipe, .sets = IN_EXCEPT},
    {"broken-pipe-not-readable", "POLLERR on a pipe's write end is not readable",
     .instead = never_ready, .fds = is_broken_pipe, .sets = IN_READ},
    {"full-broken-pipe-not-writable", "POLLERR without POLLOUT is not writable",
     .instead = never_ready, .fds = is_full_broken_pipe, .sets = IN_WRITE},
    {"nearly-full-pipe-writable", "a pipe with less than PIPE_BUF free is writable",
     .instead = always_ready, .fds = is_nearly_full_pipe, .sets = IN_WRITE},
    {"used-pipe-not-writable", "a pipe is writable only while empty",
     .instead = never_ready, .fds = is_used_pipe, .sets = IN_WRITE},
    {"nonblocking-pipe-readable", "O_NONBLOCK makes an empty pipe readable",
     .instead = always_ready, .fds = is_nonblocking_pipe_reader, .sets = IN_READ},
    {"fresh-fifo-readable", "a FIFO that never had a writer is readable",
     .instead = always_ready, .fds = is_fifo_without_writer, .sets = IN_READ},

    {"raw-terminal-not-readable", "a terminal in raw mode is not readable",
     .instead = never_ready, .fds = is_raw_terminal, .sets = IN_READ},
    {"terminal-eof-not-readable", "the EOF character alone does not make a terminal readable",
     .instead = never_ready, .fds = is_terminal_at_end, .sets = IN_READ},
    {"terminal-always-writable", "a stopped or full terminal is writable",
     .instead = always_ready, .fds = is_terminal, .sets = IN_WRITE},
    {"hung-up-master-not-readable", "a pty master is not readable after its last slave closes",
     .instead = never_ready, .fds = is_hung_up_master, .sets = IN_READ},
    {"packet-mode-not-exceptional", "a status change on a pty master in packet mode is not exceptional",
     .instead = never_ready, .fds = is_pty_master, .sets = IN_EXCEPT},

    {"full-eventfd-writable", "an eventfd at its maximum is writable",
     .instead = always_ready, .fds = is_eventfd, .sets = IN_WRITE},
    {"never-readable-epoll", "an epoll descriptor is never readable",
     .instead = never_ready, .fds = is_epoll},

    {"directory-not-ready", "a directory is never ready",
     .instead = never_ready, .fds = is_directory},
    {"read-only-file-not-writable", "a regular file is writable only if it was opened for writing",
     .instead = never_ready, .fds = is_read_only_file, .sets = IN_WRITE},
    {0},
};
