// Results made by hand, for the parts that are pure functions of them.
export const PASS = { verdict: 'pass' };
export const lacking = (what) => ({ verdict: 'skip', reason: `lacks ${what}` });
export const failing = (got, aspect = 'result') => ({
  verdict: 'fail',
  findings: [{ step: 2, aspect, expected: '0', got }],
});

export function result(id, linux, more = {}) {
  return { case: id, entry: 'select', covers: [], linux, posix: { verdict: 'unspecified' }, ...more };
}

export function runOf(results, target = {}, more = {}) {
  const usual = { name: 'custom', kernel: 'Linux 6.1', libc: 'glibc 2.36', architecture: 'x86_64, 64-bit' };
  const offers = { launcher: 'none', entries: ['select', 'sys_select'], capabilities: [] };
  return { target: { ...usual, ...offers, ...target }, results, ...more };
}

export function resultsOf(...runs) {
  return { format: 1, profile: 'linux', runs, cases: [], requirements: [] };
}

function missingFrom(got, expected) {
  const events = expected.split('|').filter((event) => !got.split('|').includes(event));
  return [...(events.includes('IN') ? ['read'] : []), ...events.map((event) => `POLL${event}`)];
}

/**
 * A pipe whose events on Linux are IN|OUT, through each family. `given` holds the answers that differ:
 * sets for select, and events or an error for the others. `owed` holds what Linux gives, where that differs.
 */
export function state(id, given = {}, owed = {}) {
  const through = (entry, call, outcome, findings) =>
    result(id, findings.length > 0 ? { verdict: 'fail', findings } : PASS, {
      entry,
      observed: [{ step: 2, call, outcome }],
    });
  const sets = given.select ?? ['read', 'write'];
  const lacking = ['read', 'write']
    .filter((set) => !sets.includes(set))
    .map((set) => ({
      step: 2,
      aspect: set,
      expected: '{it}',
      got: '{}',
      missing: [{ value: set, descriptor: 'it' }],
    }));
  const inEvents = (family, entry) => {
    const expected = owed[family] ?? 'IN|OUT';
    const got = given[family] ?? expected;
    const isError = got.startsWith('-1');
    const finding = isError
      ? { aspect: 'result', expected: 'success', got }
      : {
          aspect: 'events',
          expected: `{it: ${expected}}`,
          got: `{it: ${got}}`,
          missing: missingFrom(got, expected).map((value) => ({ value, descriptor: 'it' })),
        };
    const call = `${entry}({it: IN|RDNORM|PRI|OUT}, 1, 0)`;
    return through(entry, call, isError ? got : `1 {it: ${got}}`, got === expected ? [] : [{ step: 2, ...finding }]);
  };
  const outcome = [sets.length, ...sets.map((set) => `${set} {it}`)].join(' ');
  return [
    through('select', 'select(4, {it}, {it}, {it}, {0, 0})', outcome, lacking),
    inEvents('poll', 'poll'),
    inEvents('epoll', 'epoll_wait'),
  ];
}
