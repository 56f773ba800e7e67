/** Booting a kernel image under qemu-system. */
import type { TargetDefinition } from '../input/target-file.js';

const MACHINE = ['-m', '512', '-nographic', '-monitor', 'none', '-nic', 'none', '-no-reboot'];
/** The last two only save time. */
const KERNEL_OPTIONS = 'quiet panic=-1 mitigations=off cryptomgr.notests';

/** Turns `kernel`, `console` and the emulator in `exec` into `boot`. */
export function withBootCommand(definition: TargetDefinition): TargetDefinition {
  const { exec = ['qemu-system-x86_64'], ...target } = definition;
  if (target.kernel === undefined) return definition;
  const consoles = (target.console ? [target.console] : ['ttyS0', 'ttyAMA0']).map((device) => `console=${device}`);
  const system = [
    '-kernel',
    target.kernel,
    '-initrd',
    '{initramfs}',
    '-append',
    [...consoles, KERNEL_OPTIONS].join(' '),
  ];
  return { 'time-scale': 4, jobs: 8, packages: ['qemu-system-x86'], ...target, boot: [...exec, ...MACHINE, ...system] };
}
