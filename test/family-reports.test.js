// What the reports make of select, poll and epoll together.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { mergeResults, render } from '../dist/harness/index.js';
import { findingsIn } from '../dist/harness/findings/findings.js';
import { statesOf } from '../dist/harness/report/side-by-side/states.js';
import { requirementsFor } from '../dist/harness/results/families.js';
import { scratch, selectcheck } from './helpers.js';
import { PASS, result, resultsOf, runOf, state } from './made-up.js';

const headings = (...results) => findingsIn(resultsOf(runOf(results.flat())), 'linux').map(({ heading }) => heading);
const UNREADABLE = { select: ['write'], poll: 'OUT', epoll: 'OUT' };
const WITH_NORM = { poll: 'IN|RDNORM|OUT', epoll: 'IN|RDNORM|OUT' };

t.test('the families disagree only where they contradict each other and Linux does not', async (t) => {
  for (const [name, disagrees, given, owed] of [
    ['all are right', false],
    ['all are wrong alike', false, UNREADABLE],
    ['select alone is wrong', true, { select: ['write'] }],
    ['select alone is right', true, { poll: 'OUT', epoll: 'OUT' }],
    ['both lack an event that select cannot show', false, { poll: 'IN|OUT', epoll: 'IN|OUT' }, WITH_NORM],
    ['one lacks it', true, { epoll: 'IN|OUT' }, WITH_NORM],
    ['a hang-up counts as readable', false, { poll: 'OUT|HUP', epoll: 'OUT|HUP' }],
    ['epoll refuses as on Linux', false, { select: ['write'], poll: 'OUT' }, { epoll: '-1 EPERM' }],
    ['epoll refuses what Linux takes', true, { epoll: '-1 EPERM' }],
  ])
    t.match(statesOf(runOf(state('s.a', given, owed)), new Map()), [{ disagrees }], name);
});

t.test('the terminal and the write-up show disagreements, unless one family ran', async (t) => {
  const all = [...state('s.right'), ...state('s.alike', UNREADABLE), ...state('s.split', { epoll: 'OUT' })];
  const [pretty, markdown] = ['pretty', 'markdown'].map((format) => render(resultsOf(runOf(all)), format));
  t.match(pretty, /in 1 of 3 descriptor states, such as s.split:\n.*read, write\n.*\n +epoll +OUT \(Linux: IN\|OUT\)/);
  t.same(markdown.match(/^\| s\.\w+/gm), ['| s.split']);
  t.match(markdown, /^# select\(\), poll\(\) and epoll conformance/);
  const polled = resultsOf(runOf(all.filter(({ entry }) => entry === 'poll')));
  t.notMatch(render(polled, 'pretty') + render(polled, 'markdown'), /each other|Side by side|select\(\)/);
});

t.test('a cause is one finding through all families, and a lone family is named', async (t) => {
  t.match(headings(state('s.a', UNREADABLE)), { length: 1, 0: /^A descriptor is not readable/ });
  t.match(headings(state('s.a', { epoll: 'OUT' })), { length: 1, 0: /^In epoll, a descriptor is not readable/ });
  const lacking = { poll: 'IN|OUT', epoll: 'IN|OUT' };
  t.match(
    headings(state('s.a', lacking, WITH_NORM), state('t.b', lacking, WITH_NORM), state('u.c', UNREADABLE, WITH_NORM)),
    {
      length: 2,
      0: /^A descriptor lacks POLLRDNORM$/,
      1: /^A descriptor is not readable/,
    },
  );
});

t.test("epoll's own faults state the behaviour", async (t) => {
  const headingOf = (op, aspect, side, value, descriptor) => {
    const findings = [{ step: 2, aspect, expected: '', got: '', [side]: [{ value, descriptor }] }];
    const run = runOf([result('e.a', { verdict: 'fail', findings }, { entry: 'epoll_wait' })]);
    const cases = [{ id: 'e.a', steps: [{ step: 2, op, conditions: ['instance'] }] }];
    return findingsIn({ ...resultsOf(run), cases }, 'linux')[0].heading;
  };
  t.match(headingOf('epoll-ctl', 'result', 'missing', 'EEXIST'), /^epoll_ctl does not give EEXIST/);
  t.match(headingOf('epoll-create', 'result', 'missing', 'EINVAL'), /^epoll_create does not give EINVAL/);
  t.match(headingOf('wait', 'woken', 'stray', 'count'), /^epoll wakes too many waiters/);
  t.match(headingOf('wait', 'woken', 'missing', 'count'), /^epoll wakes too few waiters/);
  t.match(headingOf('wait', 'events', 'missing', 'POLLIN', 'r'), /^epoll misses an event/);
  t.match(headingOf('wait', 'events', 'stray', 'POLLIN', 'r'), /^epoll reports an event that is not due/);
});

t.test("a failure quotes its own family's requirement, or else select's", async (t) => {
  const known = [{ id: 'linux.a' }, { id: 'linux.poll.b', calls: 'poll' }];
  const quoted = (entry) =>
    requirementsFor(result('a', PASS, { entry, covers: known.map(({ id }) => id) }), known, 'linux').map(
      ({ id }) => id,
    );
  t.same(['select', 'ppoll', 'epoll_wait'].map(quoted), [['linux.a'], ['linux.poll.b'], ['linux.a']]);
});

t.test('runs of different families merge into one', async (t) => {
  const part = (entry, linux, more) => ({
    ...resultsOf(runOf([result('a', PASS, { entry })], { entries: [entry] }, more)),
    cases: [{ id: 'a', steps: [{ step: 1, text: 'wait', linux }] }],
  });
  const whole = { everyCase: true };
  const { runs, cases } = mergeResults([part('select', 'read {it}', whole), part('poll', 'events {it: IN}', whole)]);
  t.match(runs, { length: 1, 0: { everyCase: true, target: { entries: ['select', 'poll'] } } });
  t.match(cases[0].steps[0].linux, /read \{it\}.*events \{it: IN\}/);
  t.notOk(mergeResults([part('select', '', whole), part('poll', '')]).runs[0].everyCase);
});

t.test('to diff, a dropped family is lost coverage, and an added one is no regression', async (t) => {
  const all = state('s.a', { epoll: 'OUT' });
  const folder = scratch(t);
  const [few, many] = [all.slice(0, 1), all].map((results, at) => {
    writeFileSync(join(folder, `${at}.json`), JSON.stringify(resultsOf(runOf(results))));
    return join(folder, `${at}.json`);
  });
  t.match(await selectcheck(['diff', few, many]), {
    status: 0,
    stdout: /^poll and epoll ran only in the second.*2 results, 1 failing/,
  });
  t.match(await selectcheck(['diff', many, few]), {
    status: 1,
    stdout: /^Coverage lost: poll and epoll ran only in the first/,
  });
});
