import type { Wait, WaitArguments } from '../calls/select/arguments.js';
import { CallArguments } from '../calls/select/c-arguments.js';
import type { Scene } from '../repro/scene.js';

/** The C for a call that is not meant to return, so that there is nothing to check. */
export function unreportedCall(args: WaitArguments, scene: Scene): string[] {
  const wait: Wait = { op: 'wait', args, number: 0, line: 0 };
  const given = new CallArguments(wait, scene);
  return [...given.declarations, `${given.call};`];
}
