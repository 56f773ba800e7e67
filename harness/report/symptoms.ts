/** What a single finding of the judge amounts to: how grave it is, and its symptom in words. */
import type { Profile } from '../cases/vocabulary.js';
import type { Finding, Result } from '../results/schema.js';

export type Standard = Profile | 'manual';

export const SEVERITIES = ['Crash or hang', 'Wrong answer', 'Wrong side effect', 'Timing'];
const SEVERITY_OF: Record<string, number> = {
  crash: 0,
  hang: 0,
  timeout: 2,
  'time-left': 2,
  errno: 2,
  late: 3,
  asleep: 3,
};

export function topicOf(caseId: string): string {
  return caseId.split('.')[0] ?? caseId;
}

/** An index into SEVERITIES. */
export function severityOf({ aspect }: Finding): number {
  return Object.hasOwn(SEVERITY_OF, aspect) ? (SEVERITY_OF[aspect] ?? 1) : 1;
}

/** The gravest finding; of equals, the first, since later ones often follow from it. */
export function mainFinding(result: Result, standard: Standard): Finding | undefined {
  return result[standard]?.findings?.reduce<Finding | undefined>(
    (main, finding) => (main && severityOf(main) <= severityOf(finding) ? main : finding),
    undefined,
  );
}

function describeResult({ expected, got }: Finding, actor: string): string {
  const vaguely = (text: string): string => (/^\d+( or \d+)*$/.test(text) ? 'success' : text.replaceAll('-1 ', ''));
  const [was, wanted] =
    vaguely(got) === vaguely(expected) ? ['the wrong count', undefined] : [vaguely(got), vaguely(expected)];
  return `${actor} gives ${was}${wanted ? ` in place of ${wanted}` : ''}`;
}

const CAUSES: Record<string, string> = {
  hang: 'the call never returns',
  early: 'the call returns 0 before its timeout',
  late: 'the call returns late',
  blocks: 'the call returns without waiting',
  count: 'the return value is not the number of bits set',
  subset: 'a bit is set that was not asked for',
  'sets-on-error': 'a failure changes the sets',
  memory: 'memory around an argument is overwritten',
  cancellation: "the thread's cancellation state is not restored",
  mask: 'the signal mask is not restored',
  handled: 'the wrong signal handlers run',
  pending: 'the wrong signals are left pending',
  blocked: 'the wrong signals are blocked',
  poll: 'poll does not give the events of the table in select(2)',
};

/** What a dying target prints usually names its reason. Addresses and pids vary. */
export function lastWords({ output }: Result): string | undefined {
  const lines = output?.split('\n') ?? [];
  const reason = lines.find((line) => /assertion|terminated|fatal|panic/i.test(line)) ?? lines[0];
  return reason
    ?.replace(/^\w*Error: /, '')
    .replace(/0x[\da-f]+|\d{5,}/gi, 'N')
    .slice(0, 100);
}

/** A finding in words that leave out the particulars of its case. */
export function causeOf(result: Result, finding: Finding): string {
  const { aspect, expected, got, symptom, step } = finding;
  const observed = result.observed?.find((each) => each.step === step);
  if (symptom) return symptom;
  if (Object.hasOwn(CAUSES, aspect)) return CAUSES[aspect] ?? aspect;
  if (aspect === 'crash') return `the call crashes: ${lastWords(result) ?? got}`;
  if (got === '-1 ENOSYS') return 'the call gives ENOSYS';
  if (aspect === 'result') return describeResult(finding, /^([\w-]+):/.exec(observed?.call ?? '')?.[1] ?? 'the call');
  if (aspect !== 'timeout') return `${aspect}: ${got}`;
  const when = observed?.outcome.startsWith('-1') ? ' when the call fails' : '';
  return `${got === 'unchanged' ? 'the time left is not written back' : `the timeout is ${got}, not ${expected}`}${when}`;
}
