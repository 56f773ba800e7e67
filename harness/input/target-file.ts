/** A target as data. The built-in ones, in targets.yaml, have the same form as a user's. */
import { z } from 'zod';
import { causeOf } from '../support/errors.js';
import { splitWords } from '../support/words.js';
import { closedMap, validate } from './validate.js';
import { itemsOf, readYaml } from './yaml.js';

export const CONSOLE_NAME = /^\w+(,\w+)*$/;
export const CONSOLE_RULE = 'expected the name of a device, such as ttyS0 or hvc0';

const command = z
  .union([z.string(), z.array(z.string()).min(1)], 'expected a command line or a list of words')
  .transform((written, context) => {
    try {
      return typeof written === 'string' ? splitWords(written) : written;
    } catch (error) {
      context.addIssue({ code: 'custom', message: causeOf(error) });
      return z.NEVER;
    }
  });

const targetSchema = closedMap({
  name: z.string().regex(/^\w[\w.+-]{0,63}$/, 'a name is made of letters, digits, ".", "_", "+" and "-"'),
  description: z.string().optional(),
  /** With no command at all, the target is the addon in this Node. */
  cc: command.optional(),
  /** What follows the sources on the link line. */
  libs: command.optional(),
  /** A C file that takes the place of the engine's POSIX layer. */
  port: z.string().min(1).optional(),
  exec: command.optional(),
  copy: command.optional(),
  cleanup: command.optional(),
  ssh: command.optional(),
  /** A kernel image to boot under qemu-system; `exec` may name another emulator. */
  kernel: z.string().optional(),
  /** The device on which that kernel prints. */
  console: z.string().regex(CONSOLE_NAME, CONSOLE_RULE).optional(),
  boot: command.optional(),
  /** Prints the version of the emulator, sandbox or libc under test. */
  version: command.optional(),
  /** The file name that the compiler is to give the probe. */
  probe: z
    .string()
    .regex(/^\w[\w.-]*$/, 'expected a plain file name')
    .optional(),
  'time-scale': z.number().positive().max(1000).optional(),
  jobs: z.int().min(1).max(1024).optional(),
  packages: z.array(z.string()).optional(),
  /** Gets what no package installs. ci/install-packages.sh runs it. */
  fetch: command.optional(),
});

export type TargetDefinition = z.output<typeof targetSchema> & {
  /** The command-line words that choose it, where its name alone does not. */
  flags?: string[];
};

export function readTargetFile(path: string): TargetDefinition[] {
  const names = new Set<string>();
  return itemsOf(readYaml(path), 'targets').map((item) => {
    const target = validate(targetSchema, item);
    if (names.has(target.name)) throw item.at('name').error(`the name "${target.name}" is already used in this file`);
    if (target.boot && (target.exec ?? target.ssh ?? target.copy))
      throw item.at('boot').keyError('"boot" cannot go with "exec", "ssh" or "copy"');
    if (target.boot && !target.boot.some((word) => word.includes('{initramfs}')))
      throw item.at('boot').error('the command must mention {initramfs}');
    if (target.ssh && target.copy)
      throw item.at('copy').keyError('"ssh" copies the probe itself, so "copy" cannot go with it');
    if (target.kernel && (target.boot ?? target.ssh ?? target.copy))
      throw item.at('kernel').keyError('"kernel" cannot go with "boot", "ssh" or "copy"');
    if (target.console && !target.kernel) throw item.at('console').keyError('"console" needs "kernel"');
    names.add(target.name);
    return target;
  });
}
