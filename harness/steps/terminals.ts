import type { Scene } from '../repro/scene.js';
import { descriptor, ends, integer, newDescriptor, oneOf, optional } from './arguments.js';
import { type Explorable, step, type WrittenStep } from './descriptor.js';

const write = (fd: string, data = 'x'): WrittenStep => ({ write: { fd, data } });

function explored(watched: 'master' | 'slave'): Explorable {
  return {
    isAsynchronous: true,
    make: (it, peer) => [{ pty: watched === 'master' ? [it, peer] : [peer, it] }],
    toggle: (it, peer) => [write(peer, 'x\n'), { drain: it }],
    actions: (it, peer) => {
      const [master, slave] = watched === 'master' ? [it, peer] : [peer, it];
      const modes = ['raw', 'echo', 'stop', 'start', 'flush', 'canonical', 'flush-input', 'flush-output'].map(
        (set) => ({ terminal: { fd: slave, set } }),
      );
      return [
        write(peer),
        write(peer, '\x04'),
        { close: peer },
        ...modes,
        { terminal: { fd: slave, set: 'raw', min: 2 } },
        { terminal: { fd: slave, set: 'raw', min: 2, time: 1 } },
        { terminal: { fd: master, set: 'packet' } },
      ];
    },
  };
}

function changeModes(fd: string, change: string, scene: Scene): string[] {
  scene.declare('static struct termios modes;');
  return [`must(tcgetattr(${fd}, &modes));`, change, `must(tcsetattr(${fd}, TCSANOW, &modes));`];
}

const pty = step({
  args: { ends },
  doc: 'Makes a pseudo-terminal: the master, then the slave. It is canonical, with no echo.',
  needs: ['ptys'],
  c: ({ ends }, scene) => `open_pty(${ends.map((name) => `&${scene.fd(name)}`).join(', ')});`,
  short: ({ ends }, scene) => {
    const [master, slave] = ends.map((name) => scene.fd(name));
    return [
      `${master} = must(open("/dev/ptmx", O_RDWR | O_NOCTTY));`,
      `must(grantpt(${master}) | unlockpt(${master}));`,
      `${slave} = must(open(ptsname(${master}), O_RDWR | O_NOCTTY));`,
      ...changeModes(slave ?? '', 'modes.c_lflag &= ~(ECHO | ISIG), modes.c_oflag &= ~OPOST;', scene),
    ];
  },
  helpers: {
    open_pty: `static void open_pty(int *master, int *slave) {
  *master = must(open("/dev/ptmx", O_RDWR | O_NOCTTY));
  must(grantpt(*master) | unlockpt(*master));
  *slave = must(open(ptsname(*master), O_RDWR | O_NOCTTY));
  change_modes(*slave, ICANON, ECHO | ISIG, 0, 0);
}`,
  },
  explore: [explored('slave'), explored('master')],
});

const ptySlave = step({
  args: { as: newDescriptor, of: descriptor({ madeBy: 'pty' }) },
  doc: "Opens a master's slave again.",
  makes: ({ of }) => ({ like: of }),
  c: ({ as, of }, scene) => `${scene.fd(as)} = must(open(ptsname(${scene.fd(of)}), O_RDWR | O_NOCTTY));`,
});

const terminal = step({
  args: {
    fd: descriptor({ kind: 'a terminal' }),
    set: oneOf(['raw', 'canonical', 'echo', 'packet', 'stop', 'start', 'flush', 'flush-input', 'flush-output']),
    min: optional(integer(0, 255)),
    time: optional(integer(0, 255)),
  },
  doc: 'Changes a mode, or controls the flow. For `raw`, `min` is VMIN and `time` is VTIME.',
  problem: ({ set, time }) => set !== 'raw' && time !== undefined && `time goes with raw, not with ${set}`,
  fromProcess: true,
  unsupported: ['EINVAL'],
  variant: ({ set }) => set,
  circumstance: ({ set }) => (set === 'raw' ? { text: 'raw mode', rank: 9 } : { text: 'terminal control', rank: 10 }),
  c: ({ fd: name, set, min = 1, time = 0 }, scene) => {
    const fd = scene.fd(name);
    return {
      raw: `change_modes(${fd}, 0, ICANON, ${min}, ${time});`,
      canonical: `change_modes(${fd}, ICANON, 0, 0, 0);`,
      echo: `change_modes(${fd}, ECHO, 0, 0, 0);`,
      packet: `must(ioctl(${fd}, TIOCPKT, &(int){1}));`,
      stop: `must(tcflow(${fd}, TCOOFF));`,
      start: `must(tcflow(${fd}, TCOON));`,
      flush: `must(tcflush(${fd}, TCIOFLUSH));`,
      'flush-input': `must(tcflush(${fd}, TCIFLUSH));`,
      'flush-output': `must(tcflush(${fd}, TCOFLUSH));`,
    }[set];
  },
  short: ({ fd, set, min = 1, time = 0 }, scene) => {
    const changes: Partial<Record<typeof set, string>> = {
      raw: `modes.c_lflag &= ~ICANON, modes.c_cc[VMIN] = ${min}, modes.c_cc[VTIME] = ${time};`,
      canonical: 'modes.c_lflag |= ICANON;',
      echo: 'modes.c_lflag |= ECHO;',
    };
    const change = changes[set];
    return change && changeModes(scene.fd(fd), change, scene);
  },
  helpers: {
    change_modes: `static void change_modes(int fd, tcflag_t on, tcflag_t off, int minimum, int tenths) {
  struct termios modes;
  must(tcgetattr(fd, &modes));
  modes.c_lflag = (modes.c_lflag | on) & ~off;
  modes.c_oflag &= ~OPOST;
  if (off & ICANON) modes.c_cc[VMIN] = minimum, modes.c_cc[VTIME] = tenths;
  must(tcsetattr(fd, TCSANOW, &modes));
}`,
  },
  headers: { 'termios.h': /termios|tcfl/ },
});

export const terminalSteps = { title: 'Terminals', steps: { pty, 'pty-slave': ptySlave, terminal } };
