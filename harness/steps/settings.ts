import type { Deed } from '../c/scene.js';
import { fd, oneOf } from '../language/arguments.js';
import { step } from './descriptor.js';

interface Setting {
  turnOn: (fd: string, name: string) => string;
  /** Its result is 1 or 0. */
  look: (fd: string, name: string) => Deed;
}

const flag = (get: string, set: string): Setting => ({
  turnOn: (fd, name) => `must(fcntl(${fd}, ${set}, must(fcntl(${fd}, ${get})) | ${name}));`,
  look: (fd, name) => ({ result: `(must(fcntl(${fd}, ${get})) & ${name}) != 0` }),
});

const option = (type: string, value: string, field: string): Setting => ({
  turnOn: (fd, name) => `must(setsockopt(${fd}, SOL_SOCKET, ${name}, &(${type}){${value}}, sizeof(${type})));`,
  look: (fd, name) => ({
    before: [
      `${type} setting;`,
      `must(getsockopt(${fd}, SOL_SOCKET, ${name}, &setting, &(socklen_t){sizeof setting}));`,
    ],
    result: `setting${field} != 0`,
  }),
});

const SETTINGS = {
  O_APPEND: flag('F_GETFL', 'F_SETFL'),
  O_ASYNC: flag('F_GETFL', 'F_SETFL'),
  FD_CLOEXEC: flag('F_GETFD', 'F_SETFD'),
  SO_KEEPALIVE: option('int', '1', ''),
  SO_REUSEADDR: option('int', '1', ''),
  SO_RCVTIMEO: option('struct timeval', '0, 10000', '.tv_usec'),
  SO_SNDTIMEO: option('struct timeval', '0, 10000', '.tv_usec'),
  SO_LINGER: option('struct linger', '1, 1', '.l_onoff'),
};

const args = { fd, name: oneOf(Object.keys(SETTINGS) as [keyof typeof SETTINGS, ...(keyof typeof SETTINGS)[]]) };

const turnOn = step({
  args,
  doc: 'Sets a flag or a socket option that has no bearing on readiness. A timeout is 10ms, and lingering lasts 1s.',
  needs: ['linux'],
  unsupported: ['EINVAL'],
  variant: ({ name }) => name,
  c: ({ fd, name }, scene) => SETTINGS[name].turnOn(scene.fd(fd), name),
});

const isOn = step({
  args,
  doc: 'Returns 1 if that flag or option is set, and otherwise 0.',
  needs: ['linux'],
  expects: ['returns'],
  onlyLooks: true,
  variant: ({ name }) => name,
  c: ({ fd, name }, scene, step) => scene.observe(step, SETTINGS[name].look(scene.fd(fd), name)),
});

export const settingSteps = { title: 'Flags and options', steps: { 'turn-on': turnOn, 'is-on': isOn } };
