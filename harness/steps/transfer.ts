/** The C that several steps share. */
import type { Scene } from '../c/scene.js';
import { fillSignals, lines } from '../c/text.js';
import type { AnyStep } from '../language/step.js';

export const TRANSFER_KEYS = ['returns', 'errno', 'blocks'] as const;

/** A call on `fd` that must not block. It is checked if the step expects something, and otherwise must succeed. */
export function transfer(
  step: AnyStep,
  scene: Scene,
  { fd, call, mayBlock }: { fd: string; call: string; mayBlock?: boolean },
): string[] {
  if (!step.expect && !mayBlock) return [`must(${call});`];
  if (step.expect && step.op === 'write') scene.add('start', 'signal(SIGPIPE, SIG_IGN);');
  const flags = scene.named('flags', step);
  const before = [`int ${flags} = fcntl(${fd}, F_GETFL);`, `fcntl(${fd}, F_SETFL, ${flags} | O_NONBLOCK);`];
  const after = [`fcntl(${fd}, F_SETFL, ${flags});`];
  return step.expect ? scene.observe(step, { before, result: call, after }) : lines(before, `must(${call});`, after);
}

/** `making` fills the array `ends`. */
export function pair(making: string, ends: readonly string[], scene: Scene): string[] {
  return [making, ...ends.map((name, at) => `${scene.fd(name)} = ends[${at}];`)];
}

/** A statement that needs a pointer to a set of these signals. */
export function withSignals(
  signals: string | string[],
  scene: Scene,
  step: AnyStep,
  use: (set: string) => string,
): string[] {
  const set = scene.named('signals', step);
  return [`sigset_t ${set};`, ...fillSignals(set, signals), use(`&${set}`)];
}
