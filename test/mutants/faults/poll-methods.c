/* Faults that show only with an option, a changed mode or a rarer kind of descriptor. */
#include "fault.h"

#include <sys/vfs.h>
#include <termios.h>

static bool is_raw(int fd, struct termios *modes)
{
    return is_terminal(fd) && !is_pty_master(fd) && tcgetattr(fd, modes) == 0 && !(modes->c_lflag & ICANON);
}

static bool has_no_minimum(int fd)
{
    struct termios modes;
    return is_raw(fd, &modes) && modes.c_cc[VMIN] == 0;
}

static bool is_timed_below_minimum(int fd)
{
    struct termios modes;
    return is_raw(fd, &modes) && modes.c_cc[VTIME] > 0 && bytes_queued(fd) < modes.c_cc[VMIN];
}

static bool selects_error_queue(int fd) { return is_udp(fd) && socket_option(fd, SO_SELECT_ERR_QUEUE) > 0; }
static bool is_packet_pipe(int fd) { return is_pipe_writer(fd) && fcntl(fd, F_GETFL) & O_DIRECT; }

static bool is_message_queue(int fd)
{
    struct statfs system;
    return fstatfs(fd, &system) == 0 && system.f_type == 0x19800202;
}

const struct fault poll_method_faults[] = {
    {"vmin-zero-readable", "a raw terminal with VMIN 0 is readable without input",
     .instead = always_ready, .fds = has_no_minimum, .sets = IN_READ},
    {"vtime-ignored", "a raw terminal waits for VMIN bytes even where VTIME is set",
     .instead = never_ready, .fds = is_timed_below_minimum, .sets = IN_READ},
    {"mounts-never-exceptional", "a change of the mounts is not reported",
     .instead = never_ready, .fds = is_proc_file, .sets = IN_EXCEPT},
    {"error-queue-not-exceptional", "SO_SELECT_ERR_QUEUE has no effect",
     .instead = never_ready, .fds = selects_error_queue, .sets = IN_EXCEPT},
    {"packet-pipe-always-writable", "a pipe that is full of small packets is writable",
     .instead = always_ready, .fds = is_packet_pipe, .sets = IN_WRITE},
    {"message-queue-always-ready", "a message queue is taken for a regular file",
     .instead = always_ready, .fds = is_message_queue, .sets = IN_READ | IN_WRITE},
    {0},
};
