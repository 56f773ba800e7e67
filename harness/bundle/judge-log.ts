/** Judges what a bundle printed. */
import { checkArguments, checkOptions } from '../api-arguments.js';
import type { Baseline } from '../baseline/baseline.js';
import { fingerprint } from '../cases/fingerprint.js';
import { allEntries, allSteps, type Case, isHeaderCase } from '../cases/model.js';
import { isCall } from '../cases/rules.js';
import { type Attempt, emptyAttempt, judgeAttempt } from '../judge/attempt.js';
import { judgeHeaderCase } from '../judge/header.js';
import { brokenTrialsIn } from '../judge/premises.js';
import type { ResultRecord } from '../judge/record.js';
import { judgeCase, soleRecord, surveyRun } from '../judge/results.js';
import { type Entry, familiesOf, familyOf, type Profile } from '../language/vocabulary.js';
import { jobName } from '../plan/transcript.js';
import { assembleResults, entriesTested, holdsEveryCase } from '../report/assemble.js';
import type { Results } from '../results/schema.js';
import { supersededCase } from '../superseded/index.js';
import { InputError } from '../support/errors.js';
import { count } from '../support/text.js';
import { describeHello } from '../targets/prepare.js';
import { decodeLog, type PlannedCase, ProbeLog } from './log.js';
import { parseLabel } from './manifest.js';

export interface JudgeOptions {
  /** The name of the log, for messages. */
  file?: string;
  /** The name to give the target. */
  name?: string;
  profile?: Profile;
  baseline?: Baseline;
  /** As for `run`. */
  strict?: boolean;
}

/** For a log whose first line is lost. */
const USUAL = { setSize: 1024, tick: 1 };

function attemptIn(
  log: ProbeLog,
  number: number,
  subject: Case,
  print: string,
  entry: Entry,
  carriesEntry: boolean,
): Attempt | undefined {
  if (isHeaderCase(subject)) return judgeHeaderCase(subject, undefined);
  const transcript = log.transcripts.get(jobName(number, entry));
  if (!transcript?.ending) return undefined;
  if (print !== fingerprint(subject)) {
    return {
      ...emptyAttempt(),
      obstacle: { verdict: 'error', reason: 'the steps of this case have changed since the bundle was made' },
    };
  }
  return judgeAttempt(transcript, { ...(log.hello ?? USUAL), subject, entry, pace: log.pace, carriesEntry });
}

/** For a case whose line in the list is lost: its entries in the families that the log shows it on. */
function entriesSeen(subject: Case, log: ProbeLog, number: number): Entry[] {
  const all = allEntries(subject);
  const families = familiesOf(all.filter((entry) => log.transcripts.has(jobName(number, entry))));
  return families.length > 0
    ? all.filter((entry) => families.some((family) => family === familyOf(entry)))
    : subject.entries;
}

/** `cases` must include those that the bundle was made from. */
export async function judgeLog(
  content: string | Buffer,
  cases: readonly Case[],
  options: JudgeOptions = {},
): Promise<Results> {
  checkArguments({ content, cases });
  checkOptions(options);
  const { file = 'the log', name = 'log', profile = 'linux', baseline, strict } = options;
  const log = new ProbeLog(typeof content === 'string' ? content : decodeLog(content), file);
  if (!log.hello && log.planned.size === 0) throw new InputError(`${file} holds no output of a selectcheck bundle`);
  const byId = new Map(cases.map((subject) => [subject.id, subject]));
  const positions = new Map(cases.map(({ id }, position) => [id, position]));
  const positionOf = ({ label }: PlannedCase): number => positions.get(parseLabel(label).id) ?? 0;
  const inOrder = [...log.planned].sort(([, a], [, b]) => positionOf(a) - positionOf(b));
  const chosen: Case[] = [];
  /** The entries whose first result has been judged, which is the one that fails if the entry is missing. */
  const carriers = new Set<Entry>();
  const missing: string[] = [];
  const records = new Map<Case, ResultRecord[]>();
  for (const [number, { label, entries }] of inOrder) {
    const { id, print } = parseLabel(label);
    const present = byId.get(id);
    const isChanged = present && fingerprint(present) !== print;
    const subject = (isChanged ? await supersededCase(id, print) : undefined) ?? present;
    if (!subject)
      throw new InputError(
        `${file} holds the case "${id}", which is not among those given; name its file after the log`,
      );
    const onTarget = (entry: Entry): boolean =>
      log.hello?.entries.includes(entry) ?? log.transcripts.has(jobName(number, entry));
    const expected = (entries ?? entriesSeen(subject, log, number)).filter(onTarget);
    const attempts = new Map<Entry, Attempt>();
    for (const entry of expected) {
      const attempt = attemptIn(log, number, subject, print, entry, !carriers.has(entry));
      if (attempt && allSteps(subject.steps).some(isCall)) carriers.add(entry);
      if (attempt) attempts.set(entry, attempt);
    }
    if (attempts.size < expected.length) missing.push(id);
    const asBundled = { ...subject, entries: entries ?? entriesSeen(subject, log, number) };
    chosen.push(asBundled);
    const recordOf = ([entry, attempt]: [Entry, Attempt]): ResultRecord =>
      soleRecord(asBundled, entry, attempt, log.pace, log.transcripts.get(jobName(number, entry))?.machine);
    records.set(asBundled, [...attempts].map(recordOf));
  }
  const evidence = surveyRun([...records.values()].flat(), profile);
  const results = [...records].flatMap(([subject, own]) => judgeCase(subject, own, evidence).results);
  const unnamed = (log.caseCount ?? 0) - log.planned.size;
  const causes = [
    (!log.hello || log.caseCount === undefined) && 'the start of the log is missing, and with it the list of cases',
    missing.length > 0 && `the log is cut off or damaged: it lacks ${count(missing.length, 'case')}`,
    unnamed > 0 && `${count(unnamed, 'more case')} cannot be named, since the list of cases is cut off too`,
  ].filter(Boolean);
  const notes = brokenTrialsIn(log.hello);
  if (log.damagedLines > 0) notes.push(`${count(log.damagedLines, 'line')} of the log failed the checksum`);
  const run = {
    target: {
      name,
      ...describeHello(log.hello),
      entries: entriesTested(log.hello?.entries, chosen),
      frontEnd: 'bundle',
      timeScale: log.pace.scale,
    },
    shards: log.shard && [log.shard],
    named: log.named,
    excluded: log.excluded,
    everyCase: (await holdsEveryCase(chosen)) || undefined,
    strict: strict || undefined,
    incomplete: causes.length > 0 ? { cause: causes.join('; '), missing } : undefined,
    notes: notes.length > 0 ? notes : undefined,
    results,
  };
  return assembleResults([baseline?.markRun(run, profile, { loaded: cases, chosen }) ?? run], chosen, profile);
}
