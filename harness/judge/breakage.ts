/** A step that broke ends the case. What came before it is judged, and what follows it is not. */
import { describeStep } from '../cases/describe.js';
import type { Step } from '../cases/model.js';
import type { Fields, Message } from '../plan/protocol.js';
import type { Transcript } from '../plan/transcript.js';
import { describeDeath, waitWithHelperAtWork } from './death.js';
import {
  brokenStep,
  failedItself,
  functionFailure,
  lackIn,
  type Obstacle,
  setUpFailure,
  UNSETTLED,
} from './premises.js';

export interface Breakage {
  /** What the probe said before it. */
  before: readonly Message[];
  obstacle: Obstacle;
  /** How the process ended, if that was the breakage. */
  death?: Fields;
}

/** `where` follows the words "outside any call". */
export function deathOutsideCalls(death: Fields, where = ''): Obstacle {
  const isMachines = death.errno !== undefined || death.signal === 'SIGKILL';
  const doubt = death.hung ? 'the watchdog ended it' : isMachines ? 'the machine may have run short' : undefined;
  return { verdict: 'error', reason: `${describeDeath(death)} outside any call${where}`, doubt };
}

function inStep(step: Step | undefined): string {
  if (!step) return '';
  return step.op === 'wait'
    ? `, in the probe's own part of step ${step.number}`
    : `, in step ${step.number}, "${describeStep(step)}"`;
}

function isBreak({ kind, fields }: Message, step: Step | undefined, followsACall: boolean): boolean {
  if (kind === 'result') return step !== undefined && failedItself(step, fields, followsACall);
  return kind === 'skip' || kind === 'broken' || (kind === 'running' && fields.call === '0');
}

/** Only a signal that a thread brings on itself can be the helper's doing. */
const CRASH_SIGNALS = ['SIGSEGV', 'SIGBUS', 'SIGILL', 'SIGFPE', 'SIGABRT', 'SIGTRAP', 'SIGSYS'];

function deathBesideCall({ events }: Transcript, steps: readonly Step[], death: Fields): Breakage | undefined {
  const wait = death.signal && !CRASH_SIGNALS.includes(death.signal) ? undefined : waitWithHelperAtWork(events, steps);
  if (!wait) return undefined;
  const reason = `${describeDeath(death)} while the meanwhile steps of step ${wait.number} were running`;
  return { before: events, obstacle: { ...deathOutsideCalls(death), reason }, death };
}

/** `steps` are all the steps of the case, nested ones too. */
export function findBreakage(transcript: Transcript, steps: readonly Step[]): Breakage | undefined {
  const { events, ending } = transcript;
  const stepOf = ({ fields }: Message): Step | undefined => steps.find(({ number }) => number === Number(fields.step));
  const firstCall = events.findIndex(({ kind }) => kind === 'call' || kind === 'enter');
  const at = events.findIndex((event, index) =>
    isBreak(event, event.kind === 'result' ? stepOf(event) : undefined, firstCall >= 0 && index > firstCall),
  );
  const event = events[at];
  const died = ending?.kind === 'died' ? ending.fields : undefined;
  if (!event) return died && deathBesideCall(transcript, steps, died);
  const { kind, fields } = event;
  const before = events.slice(0, at);
  const step = stepOf(event);
  if (kind === 'skip') return { before, obstacle: lackIn(fields) };
  if (kind === 'running') {
    // A child that crashed names its signal, and the worker may have outlived it.
    const death = fields.signal || !died ? fields : died;
    const broke = step && { ...brokenStep(step), death: describeDeath(death) };
    return { before, obstacle: { ...deathOutsideCalls(death, inStep(step)), broke }, death };
  }
  const doubt = before.some((each) => each.kind === 'unsettled') ? UNSETTLED : undefined;
  return { before, obstacle: step ? setUpFailure(step, fields, doubt) : functionFailure(fields) };
}
