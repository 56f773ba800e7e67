/** What to say when this machine, not the target, has run out of something. */
import { causeOf, errorCode, TargetError } from '../support/errors.js';

const OUT_OF_FILES = 'too many files are open; raise the limit with "ulimit -n 1024"';
const SHORTAGES: Record<string, string> = {
  EMFILE: OUT_OF_FILES,
  ENFILE: OUT_OF_FILES,
  EAGAIN: 'no more processes can be started; raise the limit with "ulimit -u"',
  ENOMEM: 'the machine is out of memory',
  ENOSPC: 'no space is left; free some, or set TMPDIR',
  EDQUOT: 'the disk quota is used up; free some space, or set TMPDIR',
  EFBIG: 'the file is too large; raise the limit with "ulimit -f"',
};

export const SHORTAGE_CODES = Object.keys(SHORTAGES);

export function shortage(what: string, error: unknown): TargetError {
  return new TargetError(`${what}: ${SHORTAGES[errorCode(error) ?? ''] ?? causeOf(error)}`);
}
