/** Picks a bundle's run out of a console log, whatever else is in it and wherever it is cut off. */
import { stripVTControlCharacters } from 'node:util';
import { ENTRIES, type Entry } from '../language/vocabulary.js';
import { type Fields, listOf, type Message, MessageReader, PROTOCOL_VERSION } from '../plan/protocol.js';
import { type Pace, unattendedPace } from '../plan/timing.js';
import {
  emptyTranscript,
  endWith,
  type Hello,
  noteStall,
  readHello,
  record,
  type Transcript,
} from '../plan/transcript.js';
import { joinParts } from '../results/named.js';
import type { NamedPart } from '../results/schema.js';
import { isOneOf } from '../support/collections.js';
import { InputError } from '../support/errors.js';
import { type BundledShard, parseLabel, readNamed, readShard } from './manifest.js';

export interface PlannedCase {
  label: string;
  /** Unknown if only the case's own lines named it. */
  entries?: Entry[];
}

/** A log may start with any bytes at all, so the marker shows the encoding. PowerShell saves UTF-16. */
export function decodeLog(bytes: Buffer): string {
  return bytes.toString(bytes.includes('@sc ') ? 'latin1' : 'utf16le');
}

export class ProbeLog {
  hello: Hello | undefined;
  pace: Pace = unattendedPace(1);
  /** How many cases the bundle holds. */
  caseCount: number | undefined;
  shard: BundledShard | undefined;
  excluded: number | undefined;
  readonly planned = new Map<number, PlannedCase>();
  readonly transcripts = new Map<string, Transcript>();
  damagedLines = 0;
  private hasFinished = false;
  private readonly namedLines: Fields[] = [];
  private stall = 0;
  private readonly begun = new Set<string>();
  /** The jobs that began before the probe last started. The case that it stopped in may be run again. */
  private begunEarlier = new Set<string>();

  constructor(
    text: string,
    private readonly file: string,
  ) {
    const reader = new MessageReader({
      message: (message) =>
        message.subject === 'probe' ? this.readProbeMessage(message) : this.readJobMessage(message),
      stray: (_text, damaged) => void (this.damagedLines += Number(damaged)),
    });
    reader.push(stripVTControlCharacters(text).replaceAll('\0', ''));
    reader.end();
  }

  /** The entries, families and filters that the bundle was asked for. */
  get named(): NamedPart[] | undefined {
    const idOf = (number: number): string[] => {
      const planned = this.planned.get(number);
      return planned ? [parseLabel(planned.label).id] : [];
    };
    return joinParts(this.namedLines.map((fields) => readNamed(fields, idOf)));
  }

  /** Judging either run would hide what the other shows. */
  private twoRuns(): InputError {
    return new InputError(`${this.file} holds two runs of the probe; split it, and judge each on its own`);
  }

  private restart(hello: Hello, earlier: Hello): void {
    const who = ({ system, release, machine, libc, entries }: Hello): string =>
      JSON.stringify([system, release, machine, libc, entries]);
    if (who(hello) !== who(earlier)) throw this.twoRuns();
    if (earlier.capabilities.includes('fork')) return;
    // A probe without fork that starts again was ended by the one job that it was running.
    const open = [...this.transcripts.values()].findLast(({ ending }) => !ending);
    if (open) endWith(open, 'died', { target: 'the probe stopped there' });
    const stoppedIn = parseInt([...this.begun].at(-1) ?? '');
    for (const job of this.begunEarlier) if (parseInt(job) === stoppedIn) this.begunEarlier.delete(job);
  }

  private plan(number: number, planned: PlannedCase): void {
    const earlier = this.planned.get(number);
    if (earlier && earlier.label !== planned.label)
      throw new InputError(`${this.file} holds the runs of two different bundles; split it`);
    this.planned.set(number, { ...planned, ...earlier });
  }

  private readEcho({ number, label, entries, cases, scale, stretch, ...rest }: Fields): void {
    if (label)
      this.plan(Number(number), { label, entries: listOf(entries).filter((entry) => isOneOf(ENTRIES, entry)) });
    if (rest.named) this.namedLines.push({ ...rest, entries });
    if (!cases) return;
    this.caseCount = Number(cases);
    this.shard = readShard(rest);
    this.excluded = /^[1-9]\d{0,8}$/.test(rest.excluded ?? '') ? Number(rest.excluded) : undefined;
    this.pace = { scale: Number(scale), stretch: Number(stretch) };
  }

  private readProbeMessage({ kind, fields }: Message): void {
    if (kind === 'echo') this.readEcho(fields);
    if (kind === 'stall') noteStall(this.transcripts.values(), (this.stall = Number(fields.for)));
    if (kind === 'bye') this.hasFinished = true;
    if (kind !== 'hello') return;
    if (this.hasFinished) throw this.twoRuns();
    if (Number(fields.version) > PROTOCOL_VERSION)
      throw new InputError(
        `${this.file} is in protocol version ${fields.version}, newer than this selectcheck reads; upgrade selectcheck`,
      );
    const hello = readHello(fields);
    this.begunEarlier = new Set(this.begun);
    if (this.hello) this.restart(hello, this.hello);
    this.hello = hello;
  }

  private readJobMessage(message: Message): void {
    const { subject, kind, fields } = message;
    if (kind === 'begin' && fields.label) this.plan(parseInt(subject), { label: fields.label });
    if (kind === 'begin' && (this.hasFinished || this.begunEarlier.has(subject))) throw this.twoRuns();
    if (kind === 'begin') this.begun.add(subject);
    // Of the case that a probe stopped in and went on from, what ended first stands.
    if (this.transcripts.get(subject)?.ending) return;
    if (kind === 'begin' || kind === 'unable' || kind === 'died') {
      if (kind !== 'died' || !this.transcripts.has(subject)) this.transcripts.set(subject, emptyTranscript(this.stall));
    }
    const transcript = this.transcripts.get(subject);
    if (transcript) record(transcript, message);
  }
}
