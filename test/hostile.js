import { parseCases, run } from '../dist/harness/index.js';

export const HOSTILE =
  '</script><img src=x onerror="window.hacked=1"> ]]> ``` [a](javascript:1) | *b* # SKIP \x1b[31m\0\u202e\nok 99 - forged\nBail out!\n# h {';

/** Results in which every text that a case, a baseline or a target supplies is hostile. */
export async function hostileResults() {
  const failing = (id, returns) => ({
    id,
    title: HOSTILE,
    note: HOSTILE,
    references: ['javascript:window.hacked=1'],
    entries: ['select'],
    steps: [{ wait: { timeout: 0 }, expect: { returns } }],
  });
  const results = await run(
    await parseCases(
      JSON.stringify(
        ['fails', 'known', 'errs', 'skips'].map((id) => failing(`h.${id}`, 1)).concat(failing('h.passes', 0)),
      ),
      HOSTILE,
    ),
  );
  const [fails, known, errs, skips] = results.runs[0].results;
  Object.assign(results.runs[0].target, {
    name: HOSTILE,
    version: HOSTILE,
    kernel: HOSTILE,
    flags: ['--exec', HOSTILE],
  });
  results.runs[0].notes = [HOSTILE];
  fails.output = HOSTILE;
  known.baseline = { status: 'known', observed: HOSTILE, reason: HOSTILE, link: 'javascript:window.hacked=1' };
  errs.linux = { verdict: 'error', reason: HOSTILE };
  skips.linux = { verdict: 'skip', reason: HOSTILE };
  return results;
}
