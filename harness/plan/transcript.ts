/** What the probe said about one case on one entry, gathered from its messages. */
import { ENTRIES, type Entry } from '../language/vocabulary.js';
import { isOneOf } from '../support/collections.js';
import { LIMITS } from '../support/limits.js';
import { type Fields, listOf, type Message } from './protocol.js';

/** What the machine was doing while a job ran. */
export interface Machine {
  /** The longest that the timekeeper was held up, in nanoseconds. */
  stall: number;
  /** Whether the job's process was stopped or continued. */
  wasStopped?: boolean;
  /** When the job began and ended, by the harness's clock. A log does not tell. */
  span?: { from: number; to: number };
}

export interface Transcript {
  machine: Machine;
  events: Message[];
  /** What else the target printed meanwhile. */
  output: string;
  /** `done` when the steps ran out or the probe stopped them; otherwise why they did not. */
  ending?: Message;
}

/** The probe's first message: who the target is. */
export interface Hello {
  system?: string;
  release?: string;
  machine?: string;
  libc?: string;
  compiler?: string;
  bits: number;
  setSize: number;
  /** The resolution of the monotonic clock, in nanoseconds. */
  tick: number;
  entries: Entry[];
  capabilities: string[];
  /** Whether its helpers say when they act. */
  helpersSpeak: boolean;
  /** Whether a trial failed for want of a process or a thread. */
  wasShort: boolean;
  /** The capabilities whose trial hung or crashed, and how. */
  brokenTrials: Map<string, string>;
}

export function readHello(fields: Fields): Hello {
  const { system, release, machine, libc, compiler } = fields;
  return {
    system,
    release,
    machine,
    libc,
    compiler,
    bits: Number(fields.bits),
    setSize: Number(fields.setsize),
    tick: Number(fields.tick),
    entries: listOf(fields.entries).filter((entry) => isOneOf(ENTRIES, entry)),
    capabilities: listOf(fields.capabilities),
    helpersSpeak: fields.helpers === '1',
    wasShort: fields.short === '1',
    brokenTrials: new Map(listOf(fields.broken).map((item) => item.split('/', 2) as [string, string])),
  };
}

export function jobName(caseNumber: number, entry: Entry): string {
  return `${caseNumber}.${entry}`;
}

/** `stall` is the one that the timekeeper last reported. */
export function emptyTranscript(stall = 0): Transcript {
  return { machine: { stall }, events: [], output: '' };
}

export function noteStall(transcripts: Iterable<Transcript>, stall: number): void {
  for (const { machine, ending } of transcripts) if (!ending && stall > machine.stall) machine.stall = stall;
}

export function addOutput(transcript: Transcript, text: string): void {
  transcript.output = `${transcript.output}${text}\n`.slice(0, LIMITS.keptOutputCharacters);
}

/** The name of the job that this one's worker ran before it, if it ran any. */
export function previousJob({ events: [first] }: Transcript): string | undefined {
  return first?.kind === 'begin' ? first.fields.follows : undefined;
}

const SHORTAGES = ['ENFILE', 'ENOMEM', 'ENOSPC', 'ENOBUFS', 'EMFILE'];

/** Whether the job ended for want of something that other jobs may have been using. */
export function ranShort({ events, ending }: Transcript): boolean {
  const isShort = ({ kind, fields: { short, errno = '' } }: Message): boolean =>
    kind === 'broken' && (short === '1' || SHORTAGES.includes(errno));
  return (ending?.kind === 'died' && ending.fields.errno !== undefined) || events.some(isShort);
}

const ENDINGS = ['done', 'died', 'unable'];

export function record(transcript: Transcript, message: Message): void {
  if (message.kind === 'noise') addOutput(transcript, message.fields.text ?? '');
  else if (message.kind === 'stopped') transcript.machine.wasStopped = true;
  else if (ENDINGS.includes(message.kind)) transcript.ending ??= message;
  else transcript.events.push(message);
}

/** Ends a transcript on the probe's behalf: `hung`, `target` (how it died) or `lacks`. */
export function endWith(transcript: Transcript, kind: 'died' | 'unable', fields: Fields): Transcript {
  transcript.ending ??= { subject: '', kind, fields };
  return transcript;
}
