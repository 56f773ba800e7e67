/** Follows one launch of the probe, and ends it if the target hangs or floods its output. */
import { MS, SECOND } from '../language/values.js';
import type { Work } from '../plan/chains.js';
import { encodePlan, type PlanOptions } from '../plan/encode.js';
import { type Message, MessageReader } from '../plan/protocol.js';
import { deadline } from '../plan/timing.js';
import {
  addOutput,
  emptyTranscript,
  type Hello,
  noteStall,
  readHello,
  record,
  type Transcript,
} from '../plan/transcript.js';
import { inMebibytes, LIMITS } from '../support/limits.js';
import type { Probe } from '../targets/launch.js';
import { CHECK_MILLISECONDS, now, Timekeeper } from './timekeeper.js';

export interface LaunchOutcome {
  hello?: Hello;
  /** Whether the probe reached the end of its plan. */
  finished: boolean;
  hung: boolean;
  /** How it ended, to follow "the target". */
  how: string;
  /** The jobs that had begun and not ended, by name. */
  open: Map<string, Transcript>;
  /** The last of what the target printed that was not the probe's. */
  stray: string;
}

export interface LaunchListener {
  /** Returns whether the launch is to go on. */
  hello: (hello: Hello) => boolean;
  transcript: (job: string, transcript: Transcript) => void;
}

const STARTUP = 30 * SECOND;
/** The supervisor speaks four times a second. */
const SILENCE = 3 * SECOND;

export async function watchLaunch(
  probe: Probe,
  work: readonly Work[],
  options: PlanOptions,
  listener: LaunchListener,
  signal?: AbortSignal,
): Promise<LaunchOutcome> {
  const outcome: LaunchOutcome = { finished: false, hung: false, how: '', open: new Map(), stray: '' };
  const scale = Math.max(1, options.pace.scale);
  let longestCase: number | undefined;
  // Counted in timer ticks and not by the clock, so that a stalled harness does not blame the target.
  const since = { message: 0, progress: 0 };
  const received = { all: 0, stray: 0 };
  const timekeeper = new Timekeeper();
  let stall = 0;
  // The supervisor keeps time. Where there is none, or the jobs speak past it, the harness does.
  const isUnsupervised = (): boolean => options.direct ?? !outcome.hello?.capabilities.includes('fork');

  const abandon = (how: string): void => {
    if (outcome.how) return;
    outcome.how = how;
    launch.stop();
  };
  const open = (job: string): Transcript => {
    const transcript = emptyTranscript(stall);
    transcript.machine.span = { from: now(), to: now() };
    outcome.open.set(job, transcript);
    return transcript;
  };
  const onJobMessage = (message: Message): void => {
    const transcript = outcome.open.get(message.subject) ?? open(message.subject);
    record(transcript, message);
    since.progress = 0;
    if (!transcript.ending) return;
    const { machine } = transcript;
    if (machine.span) machine.span.to = now();
    if (isUnsupervised()) machine.stall = Math.max(machine.stall, timekeeper.stall());
    outcome.open.delete(message.subject);
    listener.transcript(message.subject, transcript);
  };
  const onMessage = (message: Message): void => {
    since.message = 0;
    if (message.subject !== 'probe') return onJobMessage(message);
    if (message.kind === 'hello') {
      if (!listener.hello((outcome.hello = readHello(message.fields)))) abandon('was stopped');
      since.progress = 0;
    }
    if (message.kind === 'stall') noteStall(outcome.open.values(), (stall = Number(message.fields.for)));
    if (message.kind === 'refused') abandon(`refused its plan (line ${message.fields.line}: ${message.fields.cause})`);
    // The supervisor crashed, which no call in a job can be blamed for.
    if (message.kind === 'running') for (const transcript of outcome.open.values()) record(transcript, message);
    if (message.kind === 'bye') outcome.finished = true;
    if (message.kind === 'alive' && !outcome.hello) since.progress = 0;
    if (message.kind === 'bye' && probe.isMachine) launch.stop();
  };
  const onStray = (text: string): void => {
    outcome.stray = `${outcome.stray}${text}\n`.slice(-LIMITS.keptOutputCharacters);
    // With one job running, there is no doubt whose output it is.
    if (outcome.open.size === 1 && isUnsupervised()) {
      for (const transcript of outcome.open.values()) addOutput(transcript, text);
    }
  };
  const readers = [1, 2].map(() => new MessageReader({ message: onMessage, stray: onStray }));
  // A listener's exception must reach the caller, and not the event loop.
  const failures: unknown[] = [];
  const read = (reader: MessageReader | undefined, text: string): void => {
    try {
      if (failures.length === 0) reader?.push(text);
    } catch (error) {
      failures.push(error);
      abandon('was stopped');
    }
  };
  const feed =
    (reader: MessageReader | undefined) =>
    (text: string): void => {
      received.all += text.length;
      if (!text.includes('@sc ')) received.stray += text.length;
      if (received.all > LIMITS.targetOutputBytes)
        abandon(`printed more than the limit of ${inMebibytes(LIMITS.targetOutputBytes)}`);
      else if (received.stray > LIMITS.strayOutputBytes)
        abandon(`printed more than the limit of ${inMebibytes(LIMITS.strayOutputBytes)} of stray output`);
      else read(reader, text);
    };
  const isHung = (): boolean => {
    if (!outcome.hello) return since.progress > STARTUP * scale;
    if (since.progress < SECOND) return false;
    if (outcome.finished) return since.progress > SILENCE * scale;
    longestCase ??= work.reduce((longest, { subject }) => Math.max(longest, deadline(subject, options.pace)), 0);
    // Without fork there is no supervisor, and this is the watchdog.
    if (!outcome.hello.capabilities.includes('fork')) return since.progress > longestCase;
    return since.message > SILENCE * scale || since.progress > longestCase + SILENCE * scale;
  };

  // Launches that run side by side all get their plans first. One that started later would make its trials under load.
  const plan = await Promise.resolve(encodePlan(work, options));
  const launch = probe.launch(plan, feed(readers[0]), feed(readers[1]));
  const timer = setInterval(() => {
    if (isUnsupervised()) noteStall(outcome.open.values(), timekeeper.stall());
    timekeeper.check();
    since.message += CHECK_MILLISECONDS * MS;
    since.progress += CHECK_MILLISECONDS * MS;
    if (outcome.how || !isHung()) return;
    outcome.hung = true;
    abandon('stopped answering');
  }, CHECK_MILLISECONDS);
  const interrupt = (): void => abandon('was stopped');
  signal?.addEventListener('abort', interrupt);
  if (signal?.aborted) interrupt();
  const how = await launch.ended;
  clearInterval(timer);
  signal?.removeEventListener('abort', interrupt);
  if (failures.length > 0) throw failures[0];
  for (const reader of readers) reader.end();
  return { ...outcome, how: outcome.how || how };
}
