/** The lines that the probe prints: "@sc SUBJECT KIND key=value ... ~CHECKSUM". */

import { escapeValue } from '../language/fields.js';
import { crc32 } from 'node:zlib';
import type { Fields } from '../language/fields.js';
import { memoised } from '../support/collections.js';

export const PROTOCOL_VERSION = 1;
const MARKER = '@sc ';

export { type Fields, listOf } from '../language/fields.js';

export interface Message {
  /** "probe", or a case number and an entry, as in "12.select". */
  subject: string;
  kind: string;
  fields: Readonly<Fields>;
  /** When a call, or the steps beside it, began and ended: nanoseconds into the job. */
  times?: { from: number; to: number };
}

/** The low 16 bits of the CRC-32. */
function checksum(text: string): number {
  return crc32(text) & 0xffff;
}

function unescapeValue(value: string): string {
  if (!value.includes('%')) return value;
  return Buffer.from(
    value.replace(/%([0-9A-F]{2})/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  ).toString();
}

export function formatMessage({ subject, kind, fields, times }: Message): string {
  const words = Object.entries({ ...fields, ...times }).map(
    ([key, value = '']) => `${key}=${escapeValue(String(value))}`,
  );
  const payload = [subject, kind, ...words].join(' ');
  return `${MARKER}${payload} ~${checksum(payload).toString(16).toUpperCase().padStart(4, '0')}`;
}

function parseFields(text: string): Fields {
  const fields: Fields = {};
  for (const word of text ? text.split(' ') : []) {
    const equals = word.indexOf('=');
    fields[word.slice(0, equals)] = unescapeValue(word.slice(equals + 1));
  }
  return fields;
}

const knownFields = memoised(parseFields);
/** Its parts: the payload, its subject, kind and fields, the times that may end it, and the checksum. */
const MESSAGE = /^((\S+) ([a-z]+)(?: ([^~]*?))??(?: from=(-?\d+) to=(-?\d+))?) ~([\dA-F]{4})/;

/** Reads what follows a marker. Text after the checksum is ignored. */
export function parseMessage(line: string): Message | undefined {
  const match = MESSAGE.exec(line);
  if (!match || checksum(match[1] ?? '') !== parseInt(match[7] ?? '', 16)) return undefined;
  // Apart from their times, most lines have been seen before.
  const times = match[5] === undefined ? undefined : { from: Number(match[5]), to: Number(match[6]) };
  return { subject: match[2] ?? '', kind: match[3] ?? '', fields: knownFields(match[4] ?? ''), times };
}

const LONGEST_LINE = 64 * 1024;

export interface Listener {
  message: (message: Message) => void;
  /** Text that is not the probe's. `damaged` marks an observation that failed its checksum. */
  stray: (text: string, damaged: boolean) => void;
}

/** Picks the probe's messages out of a stream that may carry anything else as well. */
export class MessageReader {
  private partial = '';

  constructor(private readonly listener: Listener) {}

  push(text: string): void {
    const lines = (this.partial + text).split(/[\r\n]+/);
    this.partial = (lines.pop() ?? '').slice(-LONGEST_LINE);
    for (const line of lines) this.read(line);
  }

  end(): void {
    this.push('\n');
  }

  private read(line: string): void {
    const alone = line.lastIndexOf(MARKER) === 0 && parseMessage(line.slice(MARKER.length));
    if (alone) return this.listener.message(alone);
    const pieces = line.split(MARKER);
    const before = pieces.shift();
    if (before) this.listener.stray(before, false);
    for (const piece of pieces) {
      const message = parseMessage(piece);
      if (message) this.listener.message(message);
      else this.listener.stray(MARKER + piece, true);
    }
  }
}
