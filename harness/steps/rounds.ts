import { block, uses } from '../c/text.js';
import { duration, integer, oneOf, optional } from '../language/arguments.js';
import { step } from './descriptor.js';

const MOST_ROUNDS = 1_000_000;
/** Eight in each quarter; see FEWEST_ROUNDS_MEASURED in rounds.c. */
const FEWEST_MEASURED = 32;

const repeat = step({
  args: { times: integer(1, MOST_ROUNDS), for: duration, measure: optional(oneOf(['memory'])) },
  doc: `Runs the steps under \`each\`, beside it, \`times\` times, or until it has run \`for\` that long. With \`measure\` it
    returns the bytes by which the process grew in a round, in the quarter of the rounds in which it grew least.`,
  body: 'each',
  expects: ['returns'],
  problem: ({ measure }, { body, expect }, parent) => {
    if (!body?.length) return 'repeat needs steps under "each"';
    if (parent?.op === 'handle') return 'a handler cannot repeat steps';
    const startsThread = body.some((each) => each.body !== undefined || 'cancellation' in each.args);
    if (measure && startsThread) return 'a round that is measured cannot start a thread, which may leak by itself';
    return Boolean(measure) !== Boolean(expect) && '"measure" and "expect" go together';
  },
  time: (args) => ({ pause: args.for, fewestRounds: args.measure && FEWEST_MEASURED }),
  plan: (args, planner) => ({ for: planner.paced(args.for) }),
  c: (args, scene, step) => {
    const measured = { before: 'grown -= memory_in_use();', after: 'grown += memory_in_use();' };
    const body = scene.translate(step.body ?? [], args.measure && measured);
    const [stop, parts] = [scene.named('stop', step), args.measure ? 4 : 1];
    const start = `double ${stop} = now_ms() + ${scene.paced(args.for) / parts};`;
    const goesOn = `turn < ${Math.ceil(args.times / parts)} && now_ms() < ${stop}`;
    if (!args.measure) {
      const rounds = [start, block(`for (long turn = 0; ${goesOn}; turn++)`, body)];
      if (scene.isWhole || !uses(body.join('\n'), 'check_round')) return scene.observe(step, { before: rounds });
      return ['printf("expected: no fault in any round\\n");', ...rounds, 'printf("observed: none\\n");'];
    }
    const quarters = block(
      'for (int quarter = 0; quarter < 4; quarter++)',
      start,
      'long turn = 0;',
      block(`for (grown = 0; ${goesOn}; turn++)`, body),
      'long growth = turn > 0 && grown > 0 ? grown / turn : 0;',
      'if (quarter == 0 || growth < least_growth) least_growth = growth;',
    );
    return scene.observe(step, { before: ['long least_growth = 0;', quarters], result: 'least_growth' });
  },
  helpers: {
    grown: 'static long long grown; /* during the calls alone */',
    memory_in_use: `#ifdef __GLIBC__
#include <malloc.h>
#endif
static long long memory_in_use(void) {
  char pages[64] = "";
  int fd = open("/proc/self/statm", O_RDONLY);
  must(read(fd, pages, sizeof pages - 1));
  close(fd);
  long long bytes = atoll(pages) * sysconf(_SC_PAGESIZE);
#if __GLIBC__ == 2 && __GLIBC_MINOR__ >= 33
  bytes += mallinfo2().uordblks;
#endif
  return bytes;
}`,
  },
});

export const roundSteps = {
  title: 'Rounds',
  doc: '[Writing cases](cases.md#rounds-races-and-sleepers) shows how to race with a call.',
  steps: { repeat },
};
