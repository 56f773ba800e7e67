import { descriptor, ends, integer, newDescriptor, oneOf, optional } from '../language/arguments.js';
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

function changeModes(fd: string, modes: string, ...changes: string[]): string[] {
  return [
    `struct termios ${modes};`,
    `must(tcgetattr(${fd}, &${modes}));`,
    ...changes.map((change) => `${modes}.${change};`),
    `must(tcsetattr(${fd}, TCSANOW, &${modes}));`,
  ];
}

const pty = step({
  args: { ends },
  doc: 'Makes a pseudo-terminal: the master, then the slave. It is canonical, with no echo.',
  needs: ['ptys'],
  c: ({ ends }, scene, step) => {
    const [master, slave = ''] = ends.map((name) => scene.fd(name));
    return [
      `${master} = must(posix_openpt(O_RDWR | O_NOCTTY));`,
      `must(grantpt(${master}));`,
      `must(unlockpt(${master}));`,
      `${slave} = must(open(ptsname(${master}), O_RDWR | O_NOCTTY));`,
      changeModes(slave, scene.named('modes', step), 'c_lflag &= ~(ECHO | ISIG)', 'c_oflag &= ~OPOST'),
    ];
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
  c: ({ fd: name, set, min = 1, time = 0 }, scene, step) => {
    const [fd, modes] = [scene.fd(name), scene.named('modes', step)];
    return {
      raw: changeModes(fd, modes, 'c_lflag &= ~ICANON', `c_cc[VMIN] = ${min}`, `c_cc[VTIME] = ${time}`),
      canonical: changeModes(fd, modes, 'c_lflag |= ICANON'),
      echo: changeModes(fd, modes, 'c_lflag |= ECHO'),
      packet: `must(ioctl(${fd}, TIOCPKT, &(int){1}));`,
      stop: `must(tcflow(${fd}, TCOOFF));`,
      start: `must(tcflow(${fd}, TCOON));`,
      flush: `must(tcflush(${fd}, TCIOFLUSH));`,
      'flush-input': `must(tcflush(${fd}, TCIFLUSH));`,
      'flush-output': `must(tcflush(${fd}, TCOFLUSH));`,
    }[set];
  },
  headers: { 'termios.h': /termios|tcfl/ },
});

export const terminalSteps = { title: 'Terminals', steps: { pty, 'pty-slave': ptySlave, terminal } };
