/** The processes and scratch files of one run, and the promise that none outlives it. */
import { type ChildProcess, spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../support/errors.js';
import { makeScratchFolder } from './scratch.js';
import { SHORTAGE_CODES, shortage } from './shortage.js';

/**
 * SIGKILL leaves the harness no time to tidy up, so a shell does it. Each line that it reads is the
 * current list of process groups; the end of its input means that the harness is gone.
 */
const GUARDIAN = `
while read -r line; do groups=$line; done
for group in $groups; do kill -TERM "-$group"; done
[ -z "$groups" ] || sleep 0.3
for group in $groups; do kill -KILL "-$group"; done
rm -rf -- "$1"`;

const MOST_COMMAND_OUTPUT = 64 * 1024 * 1024;
const COMMAND_SECONDS = 600;
const TIDYING_SECONDS = 20;

export interface Finished {
  ok: boolean;
  status: number | null;
  stdout: string;
  /** Standard error, or why the command did not start. */
  stderr: string;
}

export interface CommandOptions {
  cwd?: string;
  input?: Buffer | string;
  env?: NodeJS.ProcessEnv;
  /** Descriptors to take the place of the pipes for standard input and output. */
  stdin?: number;
  stdout?: number;
}

export function signalGroup(pid: number | undefined, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal);
  } catch {
    // It has ended already.
  }
}

export class Workspace {
  readonly folder: string;
  private readonly groups = new Set<number>();
  private readonly guardian: ChildProcess;

  /** `signal` ends the commands that are running. */
  constructor(private readonly signal?: AbortSignal) {
    this.folder = makeScratchFolder();
    this.guardian = spawn('/bin/sh', ['-c', GUARDIAN, 'guardian', this.folder], {
      detached: true,
      stdio: ['pipe', 'ignore', 'ignore'],
    });
    // Out of descriptors, Node gives a child no streams. The first command then reports the shortage.
    this.guardian.on('error', () => undefined).stdin?.on('error', () => undefined);
  }

  subfolder(prefix: string): string {
    try {
      return mkdtempSync(join(this.folder, `${prefix}-`));
    } catch (error) {
      throw shortage(`cannot write in ${this.folder}`, error);
    }
  }

  /** Writes a file in a folder of its own, and returns its path. */
  save(name: string, content: string | Buffer): string {
    const path = join(this.subfolder('file'), name);
    try {
      writeFileSync(path, content);
    } catch (error) {
      throw shortage(`cannot write ${path}`, error);
    }
    return path;
  }

  /** Has the guardian end this process group, unless the function returned is called first. */
  watch(pid: number): () => void {
    const tell = (): void => void this.guardian.stdin?.write(`${[...this.groups].join(' ')}\n`);
    this.groups.add(pid);
    tell();
    return () => {
      this.groups.delete(pid);
      tell();
    };
  }

  /** Starts a command in a process group of its own, which ends when the command does. */
  start([command = '', ...args]: readonly string[], { cwd, env, stdin, stdout }: CommandOptions = {}): ChildProcess {
    const child = spawn(command, args, {
      cwd,
      detached: true,
      stdio: [stdin ?? 'pipe', stdout ?? 'pipe', 'pipe'],
      env: { ...process.env, TMPDIR: this.folder, ...env },
    });
    // A command that exits without reading its input is judged by how it exits.
    child.stdin?.on('error', () => undefined);
    const release = child.pid === undefined ? undefined : this.watch(child.pid);
    child.once('exit', () => {
      signalGroup(child.pid, 'SIGKILL');
      release?.();
    });
    return child;
  }

  /** Runs a command to its end. One that tidies up passes `interruptible: false`. */
  async run(words: readonly string[], options: CommandOptions & { interruptible?: boolean } = {}): Promise<Finished> {
    const signal = options.interruptible === false ? undefined : this.signal;
    signal?.throwIfAborted();
    const child = this.start(words, options);
    const stop = (): void => signalGroup(child.pid, 'SIGKILL');
    const finished: Finished = { ok: false, status: null, stdout: '', stderr: '' };
    const timer = setTimeout(
      () => {
        finished.stderr += `\n${words[0]} did not end in time`;
        stop();
      },
      options.interruptible === false ? TIDYING_SECONDS * 1000 : COMMAND_SECONDS * 1000,
    );
    signal?.addEventListener('abort', stop);
    for (const stream of ['stdout', 'stderr'] as const) {
      child[stream]?.setEncoding('utf8').on('data', (text: string) => {
        if (finished[stream].length < MOST_COMMAND_OUTPUT) finished[stream] += text;
      });
    }
    child.stdin?.end(options.input);
    let startFailure: Error | undefined;
    await new Promise<void>((done) => {
      child.once('error', (error) => (finished.stderr = (startFailure = error).message));
      child.once('close', (status) => done(void Object.assign(finished, { status, ok: status === 0 })));
    });
    clearTimeout(timer);
    signal?.removeEventListener('abort', stop);
    signal?.throwIfAborted();
    if (SHORTAGE_CODES.includes(errorCode(startFailure) ?? ''))
      throw shortage(`cannot start ${words[0]}`, startFailure);
    return finished;
  }

  async close(): Promise<void> {
    const isRunning =
      this.guardian.pid !== undefined && this.guardian.exitCode === null && this.guardian.signalCode === null;
    const ended = isRunning && new Promise((done) => this.guardian.once('exit', done));
    this.guardian.stdin?.end();
    await ended;
    rmSync(this.folder, { recursive: true, force: true });
  }
}
