import t from 'tap';
import { parseCases } from '../dist/harness/index.js';

const caseWith = (steps) =>
  parseCases(`{ id: a, title: t, steps: [${[...steps, 'wait: { timeout: 0 }'].map((step) => `{ ${step} }`)}] }`);

t.test('steps on options and rarer descriptors refuse what they cannot do', async (t) => {
  const udp = 'sockets: { ends: [a, b], kind: udp4 }';
  const rows = [
    [['open: { as: f, file: point }', 'mount: point'], /private-mounts/],
    [['netlink: n'], /private-network/],
    [['pipe: [r, w]', 'pipe-size: { fd: w, pages: 3 }'], /power of two/],
    [['pipe: [r, w]', 'ring: { fd: w, do: reap }'], /io-uring/],
    [['eventfd: e', 'epoll: { as: p, watch: e }', 'epoll-change: { fd: p, add: e, delete: e }'], /exactly one of add/],
    [['pty: [m, s]', 'terminal: { fd: s, set: echo, time: 1 }'], /time goes with raw/],
    [[udp, 'read: { fd: a, peek: true, errors: true }'], /at most one of urgent, peek and errors/],
    [[udp, 'write: { fd: a, data: x, more: true, urgent: true }'], /more does not go with/],
  ];
  for (const [steps, message] of rows) await t.rejects(async () => caseWith(steps), message, steps.at(-1));
});
