/** A probe that is ready to run, and one launch of it. */
import { signalGroup, type Workspace } from './workspace.js';

export interface Launch {
  /** Resolves, once the output has ended, to how the probe's process ended. */
  ended: Promise<string>;
  stop: () => void;
}

export interface Probe {
  launch: (plan: string, onOutput: (text: string) => void, onDiagnostics: (text: string) => void) => Launch;
  /** Whether several launches can run side by side at little cost. */
  parallel: boolean;
  /** A fork from Node costs enough that brief jobs are chained. */
  isAddon?: boolean;
  /** A machine is simply switched off once the probe has said goodbye. */
  isMachine?: boolean;
  dispose?: () => Promise<void>;
}

const GRACE_MILLISECONDS = 1000;

/** SIGTERM lets the probe end its children and remove its files; SIGKILL follows if it does not. */
export function stopPolitely(pid: number | undefined, ended: Promise<unknown>): void {
  signalGroup(pid, 'SIGTERM');
  const timer = setTimeout(signalGroup, GRACE_MILLISECONDS, pid, 'SIGKILL');
  void ended.then(() => clearTimeout(timer));
}

export function launchCommand(
  workspace: Workspace,
  words: readonly string[],
  input: string,
  onOutput: (text: string) => void,
  onDiagnostics: (text: string) => void,
): Launch {
  const child = workspace.start(words);
  child.stdout.setEncoding('utf8').on('data', onOutput);
  child.stderr.setEncoding('utf8').on('data', onDiagnostics);
  child.stdin.end(input);
  let startFailure: string | undefined;
  child.once('error', (error) => (startFailure = `could not be started (${error.message})`));
  // A process that escaped the group must not hold the output open for ever.
  child.once('exit', () =>
    setTimeout(
      () => [child.stdout, child.stderr].forEach((stream) => stream.destroy()),
      5 * GRACE_MILLISECONDS,
    ).unref(),
  );
  const ended = new Promise<string>((done) => {
    child.once('close', (code, signal) =>
      done(startFailure ?? (signal ? `was killed by ${signal}` : `exited with status ${code}`)),
    );
  });
  return {
    ended,
    stop: () => stopPolitely(child.exitCode === null && child.signalCode === null ? child.pid : undefined, ended),
  };
}
