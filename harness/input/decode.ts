import { InputError } from '../support/errors.js';

/** By byte-order mark, or else by where the zero bytes of an ASCII first character fall. */
function encodingOf(bytes: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file as editors save it, with LF line ends. A legacy code page is not guessed. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  const lenient = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, '\n');
  const refuse = (offset: number, reason: string): InputError => {
    const before = lenient.slice(0, offset).split('\n');
    return new InputError(reason, { file, line: before.length, column: (before.at(-1)?.length ?? 0) + 1 });
  };
  if (lenient.includes('\0') || (bytes[0] === 0 && bytes[1] === 0)) {
    throw refuse(
      Math.max(0, lenient.indexOf('\0')),
      'a NUL character: this is a binary or UTF-32 file; save it as UTF-8',
    );
  }
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw refuse(
      lenient.indexOf('\ufffd'),
      `not valid ${encoding.toUpperCase()}, perhaps a legacy code page; save the file as UTF-8`,
    );
  }
  return lenient;
}
