/** A finding as a fault: what goes wrong and in which direction, without the particulars of its case. */
import type { Finding, Result } from '../../results/schema.js';
import { membersOf, without } from '../answers.js';
import { causeOf, lastWords } from '../symptoms.js';
import { eventFaultOf } from './event-faults.js';
import type { Readiness } from './readiness.js';

export interface Fault {
  /** The same for the same symptom, in every case. */
  text: string;
  /** What it bears on, and which way it errs. Two faults that err in opposite ways never share a finding. */
  about: string;
  excess?: boolean;
  /** The error that the call owes. Each error is a check of its own, which may be missing alone. */
  check?: string;
  /** Many causes have this symptom, so it takes a shared requirement to say that two cases show the same one. */
  isVague?: boolean;
  /** It breaks one of epoll's own rules. They are many, and few symptoms serve for all of them. */
  isOfEpoll?: boolean;
  /** The text says too little for a heading, without the rule that is broken. */
  needsRule?: boolean;
}

/** Stands for the call under test in a fault's text. A heading puts in its name. */
export const THE_CALL = 'the call';

const SIGNAL_FAULTS = new Map([
  ['handled', ['a signal is handled when it should not be', 'a signal is not handled in time']],
  ['pending', ['a signal is left pending', 'a signal does not stay pending']],
  ['blocked', ['a signal is wrongly blocked', 'a signal is not blocked']],
]);
const VAGUE_ASPECTS = ['hang', 'early', 'late', 'blocks'];

export function readinessFault({ state, isMissing }: Readiness): Fault {
  const text = /^[A-Z]/.test(state)
    ? `${isMissing ? 'lacks' : 'wrongly has'} ${state}`
    : `is ${isMissing ? 'not' : 'wrongly'} ${state}`;
  return { text, about: state, excess: !isMissing };
}

function resultFault({ expected, got, step }: Finding, result: Result): Fault {
  const observed = result.observed?.find((each) => each.step === step);
  const [wanted, given] = [expected, got].map((text) => /^-1 (\S+)/.exec(text)?.[1]);
  const other = /^([\w-]+)(:|$)/.exec(observed?.call ?? '')?.[1];
  if (other) {
    // A step beside the call does one narrow thing, so its name says enough.
    const wrongly = given?.startsWith('errno-')
      ? 'gives an error number that the libc does not know'
      : given
        ? `gives ${given}`
        : wanted
          ? `does not give ${wanted}`
          : 'gives a wrong value';
    return { text: `the ${other} step ${wrongly}`, about: other, needsRule: !given?.startsWith('errno-') };
  }
  if (given === 'ENOSYS') return { text: `${THE_CALL} fails with ENOSYS`, about: 'ENOSYS' };
  const vague = { isVague: true, needsRule: true };
  if (given && wanted)
    return { text: `${THE_CALL} fails with ${given} in place of ${wanted}`, about: 'errno', ...vague };
  if (given) return { text: `${THE_CALL} fails with ${given}`, about: 'failing', excess: true, ...vague };
  if (wanted)
    return {
      text: `${THE_CALL} does not fail with ${wanted}`,
      about: 'failing',
      excess: false,
      check: wanted,
      ...vague,
    };
  if ([expected, got].includes('cancelled')) {
    const excess = got === 'cancelled';
    return {
      text: `${THE_CALL} is ${excess ? 'wrongly' : 'not'} cancelled`,
      about: 'cancelled',
      excess,
      needsRule: true,
    };
  }
  if (got === '0') return { text: `${THE_CALL} finds nothing ready`, about: 'count', excess: false, ...vague };
  const excess = /^\d+$/.test(expected) && /^\d+$/.test(got) ? Number(got) > Number(expected) : undefined;
  const how = excess === undefined ? 'a wrong number of' : excess ? 'too many' : 'too few';
  return { text: `${THE_CALL} reports ${how} events`, about: 'count', excess, needsRule: true };
}

export function faultOf(finding: Finding, result: Result): Fault {
  const { aspect, expected, got, symptom } = finding;
  const ofEvents = eventFaultOf(finding, result);
  if (ofEvents) return ofEvents;
  const [extra, lacking] = SIGNAL_FAULTS.get(aspect) ?? [];
  if (extra && lacking) {
    const excess = without(membersOf(got), membersOf(expected)).length > 0;
    return { text: excess ? extra : lacking, about: aspect, excess, needsRule: true };
  }
  if (symptom) return { text: symptom, about: aspect };
  if (aspect === 'result') return resultFault(finding, result);
  if (aspect === 'crash')
    return {
      text: `${THE_CALL} crashes`,
      about: `crash ${lastWords(result) ?? got}`,
      isVague: !result.output,
      needsRule: true,
    };
  if (aspect === 'header')
    return { text: 'a declaration is missing or different', about: aspect, isVague: true, needsRule: true };
  if (aspect === 'time-left') {
    const text = got === 'written to' ? `${THE_CALL} writes to its const timeout` : `the time left is wrong: ${got}`;
    return { text, about: text };
  }
  if (aspect === 'errno') return { text: `errno is ${got}`, about: aspect };
  // A call that overlooks an error may go on to wait for ever.
  const overlooked = aspect === 'hang' ? resultFault({ ...finding, got: '0' }, result) : undefined;
  if (overlooked?.check)
    return { ...overlooked, text: `${THE_CALL} hangs in place of failing with ${overlooked.check}` };
  const text = causeOf(result, finding);
  // causeOf has no words for this aspect, and gives the value, which differs from case to case.
  if (text === `${aspect}: ${got}`)
    return { text: `the ${aspect} check fails`, about: aspect, isVague: true, needsRule: true };
  const isVague = VAGUE_ASPECTS.includes(aspect);
  return {
    text,
    about: aspect,
    excess: aspect === 'timeout' ? got !== 'unchanged' : undefined,
    isVague,
    needsRule: isVague,
  };
}
