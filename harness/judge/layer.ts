/** Whether a failure is the libc's or the kernel's. A raw entry that passes clears the kernel only on steady evidence. */
import { mayRestOn } from '../calls/entries.js';
import { inGroup, type Profile } from '../language/vocabulary.js';
import type { Result } from '../results/schema.js';
import { groupBy, unique } from '../support/collections.js';
import { inWords } from '../support/text.js';
import type { Suspicion } from './context.js';
import type { Need, Recorded, ResultRecord } from './record.js';
import { type Decision, voidReason } from './verdict.js';

/** A fault of the kernel that comes and goes gets through so many attempts at most once in thirty times. */
const STEADY = { failures: 3, passes: 2 };
/** And it keeps to the libc's entries in so many results at most once in sixty. */
const WIDESPREAD = 6;

export interface Decided {
  record: ResultRecord;
  decision: Decision;
}

/** The faults that many results of a run show through the libc, and none through a raw entry. */
export type LibcOnly = ReadonlySet<string>;

export type Blame = Pick<Result, 'layer' | 'layerEvidence'> & { needs?: Need[] };

function faultOf({ aspect, got }: Suspicion): string {
  return `${aspect}: ${got}`;
}

export function gatherLibcOnly(records: readonly ResultRecord[]): LibcOnly {
  const seen = records.flatMap(({ entry, attempts }) =>
    unique(attempts.flatMap(({ linux }) => linux.map(faultOf))).map((fault) => ({ fault, entry })),
  );
  const libcOnly = [...groupBy(seen, ({ fault }) => fault)].filter(
    ([, results]) => results.length >= WIDESPREAD && results.every(({ entry }) => inGroup('libc', entry)),
  );
  return new Set(libcOnly.map(([fault]) => fault));
}

function findingsOf({ attempts, counts }: Decision, profile: Profile): Suspicion[] {
  return attempts.flatMap((attempt) => attempt[profile].filter((suspicion) => counts(suspicion, attempt)));
}

function say(witnesses: readonly Decided[], one: string, many: string): string {
  return `${inWords(witnesses.map(({ record }) => record.entry))} ${witnesses.length > 1 ? many : one}`;
}

/** Never more than would make it steady, even if some of them turn out void. */
function moreOf({ record: { subject, entry, attempts } }: Decided, have: number, wanted: number): Need[] {
  const length = Math.min(wanted - have, wanted - attempts.filter(({ purpose }) => purpose === 'layer').length);
  return Array.from({ length }, () => ({ subject, entry, purpose: 'layer', stretch: 1, quiet: false }));
}

/** `siblings` are the results of the same case. */
export function blame(failed: Decided, profile: Profile, siblings: readonly Decided[], libcOnly: LibcOnly): Blame {
  const { subject, entry } = failed.record;
  const findings = findingsOf(failed.decision, profile);
  if (subject.layer) return { layer: 'libc', layerEvidence: 'only the libc provides this' };
  if (inGroup('raw', entry)) return { layer: 'kernel', layerEvidence: 'no libc stands in between' };
  if (findings.some(({ aspect }) => aspect === 'entry'))
    return { layer: 'libc', layerEvidence: 'the libc does not provide it' };

  const steps = unique(findings.map(({ step }) => step));
  const isAtThoseSteps = ({ step }: Suspicion): boolean => steps.includes(step);
  const witnesses = siblings.filter(({ record }) => mayRestOn(entry, record.entry));
  const failing = witnesses.filter(({ decision }) => findingsOf(decision, profile).some(isAtThoseSteps));
  if (failing.length > 0) return { layer: 'kernel', layerEvidence: say(failing, 'fails too', 'fail too') };

  const passesThem = (attempt: Recorded): boolean =>
    !voidReason(attempt) &&
    !attempt[profile].some(isAtThoseSteps) &&
    steps.every((step) => attempt.observed.some((observed) => observed.step === step));
  const passing = witnesses.filter(({ decision }) => decision.attempts.some(passesThem));
  const [witness] = passing;
  if (!witness) return { layer: 'unknown', layerEvidence: 'no raw entry ran this case' };
  const passes = say(passing, 'passes', 'pass');
  if (findings.some((finding) => libcOnly.has(faultOf(finding)))) return { layer: 'libc', layerEvidence: passes };
  const { attempts } = failed.decision;
  if (attempts.some(passesThem)) return { layer: 'unknown', layerEvidence: `${passes}, but the fault comes and goes` };
  const needs = [
    ...moreOf(failed, attempts.filter((each) => each[profile].some(isAtThoseSteps)).length, STEADY.failures),
    ...moreOf(witness, passing.flatMap(({ decision }) => decision.attempts).filter(passesThem).length, STEADY.passes),
  ];
  if (needs.length === 0) return { layer: 'libc', layerEvidence: passes };
  return { layer: 'unknown', layerEvidence: `${passes}, but too few attempts were made to rule out chance`, needs };
}
