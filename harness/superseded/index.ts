/** Keeps stored logs and baselines in use after the steps of a built-in case have changed. See docs/cases.md. */
import { fingerprint as fingerprintOf } from '../cases/fingerprint.js';
import type { Case } from '../cases/model.js';
import { loadCases } from '../catalogue.js';
import type { Profile } from '../language/vocabulary.js';
import type { Finding, Result } from '../results/schema.js';
import { failureSignature } from '../results/tally.js';
import { unique } from '../support/collections.js';
import { restore } from './restore.js';
import { readSuperseded, type Superseded } from './store.js';

/** The built-in case as it was when its steps had this fingerprint, with today's expectations wherever a step is kept. */
export async function supersededCase(id: string, fingerprint: string): Promise<Case | undefined> {
  const record = readSuperseded().find((each) => each.id === id && each.was === fingerprint);
  const present = record && (await loadCases()).find((subject) => subject.id === id);
  return present && fingerprintOf(present) === record.now ? restore(record, present) : undefined;
}

function formerFinding(finding: Finding, { steps, names = {} }: Superseded): Finding | undefined {
  const step = 1 + steps.findIndex((item) => (typeof item === 'number' ? item : item.now) === finding.step);
  const rename = (name: string): string => (Object.hasOwn(names, name) ? (names[name] ?? name) : name);
  const got = finding.got.replace(/\{[^}]*\}/g, (members) => members.replace(/[A-Za-z][\w-]*/g, rename));
  return step > 0 ? { ...finding, step, got } : undefined;
}

/** A step that is new may show the known fault once more. Any other finding there is one that no earlier baseline accepted. */
function formerFindings(findings: readonly Finding[], record: Superseded): Finding[] | undefined {
  const kept = findings.filter((finding) => formerFinding(finding, record));
  const isKnown = (finding: Finding): boolean =>
    kept.some(({ aspect, got }) => aspect === finding.aspect && got === finding.got);
  return findings.every(isKnown) ? kept.flatMap((finding) => formerFinding(finding, record) ?? []) : undefined;
}

/** A wrong answer that came at once used to fail the `blocks` check too. */
function withBlocksCheck(findings: readonly Finding[], { hadToBlock = [] }: Superseded): Finding[] {
  return findings.flatMap((finding, at) => {
    const { step } = finding;
    if (!hadToBlock.includes(step) || findings[at + 1]?.step === step) return finding;
    return [finding, { step, aspect: 'blocks', expected: '', got: 'a return before them' }];
  });
}

/** How this failure would have read under each of the case's superseded steps, where that differs from today. */
export function formerSignatures(result: Result, profile: Profile): string[] {
  const judgement = result[profile];
  if (judgement.verdict !== 'fail') return [];
  const signatures = readSuperseded()
    .filter(({ id }) => id === result.case)
    .flatMap((record) => {
      const findings = formerFindings(judgement.findings ?? [], record);
      return findings ? [findings, withBlocksCheck(findings, record)] : [];
    })
    .map((findings) => failureSignature({ ...judgement, findings }));
  return unique(signatures).filter((signature) => signature !== failureSignature(judgement));
}
