/** A probe that is ready to run, and one launch of it. */
import { closeSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shortage } from './shortage.js';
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

function unnamedFile(workspace: Workspace, content = ''): [writer: number, reader: number] {
  const path = join(workspace.folder, 'unnamed');
  try {
    writeFileSync(path, content);
    return [openSync(path, 'r+'), openSync(path, 'r')];
  } catch (error) {
    throw shortage(`cannot write in ${workspace.folder}`, error);
  } finally {
    rmSync(path, { force: true });
  }
}

export function launchCommand(
  workspace: Workspace,
  words: readonly string[],
  input: string,
  onOutput: (text: string) => void,
  onDiagnostics: (text: string) => void,
  output?: number,
): Launch {
  // From a file, since some runtimes take a pipe that is empty for a moment to have ended.
  const [writer, reader] = unnamedFile(workspace, input);
  const child = workspace.start(words, { stdin: reader, stdout: output });
  for (const fd of [writer, reader]) closeSync(fd);
  child.stdout?.setEncoding('utf8').on('data', onOutput);
  child.stderr?.setEncoding('utf8').on('data', onDiagnostics);
  let startFailure: string | undefined;
  child.once('error', (error) => (startFailure = `could not be started (${error.message})`));
  // A process that escaped the group must not hold the output open for ever.
  child.once('exit', () =>
    setTimeout(
      () => [child.stdout, child.stderr].forEach((stream) => stream?.destroy()),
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

const CONSOLE_POLL_MILLISECONDS = 20;

/** An emulated serial port drops what a pipe cannot take at once, so the console goes to a file. */
export function launchMachine(
  workspace: Workspace,
  words: readonly string[],
  onOutput: (text: string) => void,
  onDiagnostics: (text: string) => void,
): Launch {
  const [writer, reader] = unnamedFile(workspace);
  const launch = launchCommand(workspace, words, '', onOutput, onDiagnostics, writer);
  const chunk = Buffer.alloc(1024 * 1024);
  const readMore = (): number => {
    const length = readSync(reader, chunk);
    if (length > 0) onOutput(chunk.toString('utf8', 0, length));
    return length;
  };
  const timer = setInterval(readMore, CONSOLE_POLL_MILLISECONDS);
  const ended = launch.ended.finally(() => {
    clearInterval(timer);
    while (readMore() > 0) continue;
    for (const fd of [writer, reader]) closeSync(fd);
  });
  return { ...launch, ended };
}
