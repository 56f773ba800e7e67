/** The options that choose a target. */
import type { Command } from 'commander';
import { collect } from './options.js';

export function withTargets(command: Command): Command {
  return command
    .option('--target <name>', 'a target by name, or a YAML file of targets (repeatable; default: host)', collect)
    .option('--targets <file>', 'a YAML file that defines further targets (repeatable)', collect)
    .option('--cc <command>', 'build the standalone probe with this compiler and flags')
    .option('--libs <words>', "what follows the sources on the link line, as in '-lnet -pthread'")
    .option('--port <file>', "a C file that takes the place of the probe's POSIX layer")
    .option('--exec <command>', 'start the standalone probe behind this launcher')
    .option('--ssh <destination>', "run the probe on another machine, as in '-p 2222 user@host'")
    .option('--kernel <image>', 'boot this kernel under qemu-system, with the probe in an initramfs')
    .option('--console <device>', 'the device on which that kernel prints, such as hvc0');
}
