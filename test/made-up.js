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
