import t from 'tap';
import { load, parseCases, reproducer } from '../dist/harness/index.js';
import { compileAndRun } from './programs.js';

const parse = (steps) => parseCases(`{ id: a, title: t, steps: [pipe: [r, w], ${steps}, wait: { timeout: 0 }] }`);
const refuses = (t, steps, message) => t.rejects(async () => parse(steps), message);

t.test('what a child opens and closes is its own', async (t) => {
  t.equal((await parse('{ fork: {}, does: [close: r] }, close: r')).length, 1);
  await refuses(t, '{ fork: {}, does: [pipe: [a, b]] }, close: a', /"a" has been closed/);
});

t.test('a step is refused where it could not do its work', async (t) => {
  await refuses(t, 'pty: [m, s], session: { terminal: s, as: leader }', /belongs under a "fork"/);
  await refuses(t, '{ wait: { timeout: 1s }, meanwhile: [fork: { stay: true }] }', /cannot start under "meanwhile"/);
  await refuses(t, '{ handle: SIGUSR1, does: [block-on-return: SIGHUP] }', /with SA_SIGINFO/);
  await refuses(t, 'signal: { signal: SIGUSR1, to: thread, value: 1 }', /only be sent to the process/);
  await refuses(t, 'wait: { timeout: 0, garbage: reserved-signals }', /mask: all/);
});

t.test('a wrong outcome in a child fails the reproducer', async (t) => {
  const [subject] = await parse('{ fork: {}, does: [{ wait: { read: [r], timeout: 0 }, expect: { returns: 1 } }] }');
  t.match(await compileAndRun(reproducer(subject)), { status: 1, stdout: /WRONG/ });
});

t.test('the reproducers of sessions, handlers and odd places pass on the host', async (t) => {
  const cases = await load();
  const ids = [
    'processes.background.tostop',
    'handlers.flags.onstack',
    'arguments.placed.in-file',
    'arguments.placed.unaligned',
  ];
  await Promise.all(
    ids.map(async (id) =>
      t.match(await compileAndRun(reproducer(cases.find((each) => each.id === id))), { status: 0 }, id),
    ),
  );
});
