/** The faults that only poll and epoll can have, apart from wrong answers about a descriptor's state. */
import { familyOf } from '../../calls/entries.js';
import type { Finding, Result } from '../../results/schema.js';
import { wrongEventsIn } from './events.js';
import type { Fault } from './faults.js';

const FUNCTIONS = new Map([
  ['epoll-ctl', 'epoll_ctl'],
  ['epoll-create', 'epoll_create'],
]);
const BY_RULE = { isVague: true, needsRule: true, isOfEpoll: true };

function controlFault(name: string, { expected, got }: Finding): Fault {
  const [wanted, given] = [expected, got].map((text) => /^-1 (\S+)/.exec(text)?.[1]);
  if (given === 'ENOSYS') return { text: `${name} fails with ENOSYS`, about: name };
  const text = given
    ? `fails with ${given}${wanted ? ` in place of ${wanted}` : ''}`
    : wanted
      ? `does not fail with ${wanted}`
      : 'returns a wrong value';
  // Each error is a check of its own, and a needless one has the same cause wherever it shows.
  return {
    text: `${name} ${text}`,
    about: name,
    check: wanted ?? `needless ${given}`,
    ...BY_RULE,
    isVague: wanted !== undefined,
  };
}

function eventsFault(finding: Finding, { observed = [] }: Result): Fault {
  const at = observed.findIndex(({ step }) => step === finding.step);
  const hasFailed = observed[at]?.outcome.startsWith('-1');
  const wrong = wrongEventsIn(finding);
  if (wrong.some(({ stray }) => stray.includes('OTHER'))) {
    const text = hasFailed ? 'leaves stale bits in revents when it fails' : 'reports a bit that has no meaning';
    return { text: `the call ${text}`, about: 'meaningless' };
  }
  const excess = wrong.some(({ stray }) => stray.length > 0) || wrong.every(({ missing }) => missing.length === 0);
  if (!excess && observed[at - 1]?.outcome.startsWith('-1 EFAULT'))
    return {
      text: 'the call loses an event when it fails with EFAULT',
      about: 'events',
      excess,
      ...BY_RULE,
      needsRule: false,
    };
  const text = excess ? 'the call reports an event that is not due' : 'the call misses an event';
  return { text, about: 'events', excess, ...BY_RULE };
}

function wokenFault({ expected, got }: Finding): Fault {
  const excess = got === 'more' || Number(got) > parseInt(expected);
  return { text: `an event wakes too ${excess ? 'many' : 'few'} waiters`, about: 'woken', excess, ...BY_RULE };
}

export function eventFaultOf(finding: Finding, result: Result): Fault | undefined {
  const { aspect, step, got, detail } = finding;
  const { call = '' } = result.observed?.find((each) => each.step === step) ?? {};
  const family = familyOf(result.entry);
  if (aspect === 'events') return eventsFault(finding, result);
  if (aspect === 'woken') return wokenFault(finding);
  if (aspect === 'result') {
    const name = detail === 'from epoll_ctl' ? 'epoll_ctl' : FUNCTIONS.get(call.split(':')[0] ?? '');
    return name === undefined ? undefined : controlFault(name, finding);
  }
  if (aspect === 'memory' && got.endsWith('{events}')) {
    const where = family === 'poll' ? 'its array outside revents' : 'its buffer outside the events that it returns';
    return { text: `the call writes to ${where}`, about: aspect };
  }
  if (family !== 'poll' && family !== 'epoll') return undefined;
  if (aspect === 'count') return { text: 'the return value is not the number of entries with events', about: aspect };
  return aspect === 'subset' ? { text: 'the call reports an event that was not asked for', about: aspect } : undefined;
}
