/** A cpio archive in the "newc" format, which is what a kernel unpacks. */

interface Member {
  name: string;
  mode: number;
  content?: Buffer;
  device?: [major: number, minor: number];
}

const [FOLDER, PROGRAM, FILE, CHARACTER_DEVICE] = [0o040755, 0o100755, 0o100644, 0o020600];

function padded(bytes: Buffer): Buffer {
  return Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
}

function encodeMember({ name, mode, content = Buffer.alloc(0), device = [0, 0] }: Member, index: number): Buffer {
  // inode, mode, uid, gid, links, time, size, the device that holds it, the device it is, name size, check
  const fields = [index + 1, mode, 0, 0, 1, 0, content.length, 0, 0, ...device, name.length + 1, 0];
  const header = `070701${fields.map((field) => field.toString(16).padStart(8, '0')).join('')}${name}\0`;
  return Buffer.concat([padded(Buffer.from(header)), padded(content)]);
}

export function initramfs(init: Buffer, probe: Buffer, plan: string): Buffer {
  const members: Member[] = [
    ...['dev', 'proc', 'sys', 'tmp'].map((name) => ({ name, mode: FOLDER })),
    { name: 'dev/console', mode: CHARACTER_DEVICE, device: [5, 1] },
    { name: 'dev/null', mode: CHARACTER_DEVICE, device: [1, 3] },
    { name: 'init', mode: PROGRAM, content: init },
    { name: 'probe', mode: PROGRAM, content: probe },
    { name: 'plan', mode: FILE, content: Buffer.from(plan) },
    { name: 'TRAILER!!!', mode: 0 },
  ];
  return Buffer.concat(members.map(encodeMember));
}
