/* Process 1 of a booted kernel: sets up what cases use, runs the probe on its plan, powers off. */
#define _GNU_SOURCE 1
#include <fcntl.h>
#include <net/if.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mount.h>
#include <sys/reboot.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

/* Whatever fails here shows up as a capability that the probe does not report. */
static void prepare_system(void) {
  struct ifreq loopback;
  int fd = socket(AF_INET, SOCK_DGRAM, 0);
  mount("proc", "/proc", "proc", 0, NULL);
  mount("sys", "/sys", "sysfs", 0, NULL);
  mount("dev", "/dev", "devtmpfs", 0, NULL);
  mkdir("/dev/pts", 0755);
  mount("pts", "/dev/pts", "devpts", 0, NULL);
  memset(&loopback, 0, sizeof loopback);
  strcpy(loopback.ifr_name, "lo");
  loopback.ifr_flags = IFF_UP | IFF_LOOPBACK | IFF_RUNNING;
  ioctl(fd, SIOCSIFFLAGS, &loopback);
  close(fd);
}

int main(void) {
  pid_t probe, ended;
  /* It mounts over /dev and powers off, which must never happen to the machine that built it. */
  if (getpid() != 1) return 1;
  prepare_system();
  if ((probe = fork()) == 0) {
    dup2(open("/plan", O_RDONLY), 0);
    execl("/probe", "probe", (char *)NULL);
    _exit(127);
  }
  /* Orphans are reaped on the way. */
  do ended = wait(NULL);
  while (ended > 0 && ended != probe);
  tcdrain(1);
  return reboot(RB_POWER_OFF);
}
