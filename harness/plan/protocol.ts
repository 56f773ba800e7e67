/** The lines that the probe prints: "@sc SUBJECT KIND key=value ... ~CHECKSUM". */

export const PROTOCOL_VERSION = 1;
const MARKER = '@sc ';

export type Fields = Partial<Record<string, string>>;

export interface Message {
  /** "probe", or a case number and an entry, as in "12.select". */
  subject: string;
  kind: string;
  fields: Fields;
}

/** FNV-1a, folded to 16 bits. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return ((hash ^ (hash >>> 16)) & 0xffff).toString(16).toUpperCase().padStart(4, '0');
}

export function escapeValue(text: string): string {
  return Buffer.from(text)
    .toString('latin1')
    .replace(/[^\w.,:+-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}

function unescapeValue(value: string): string {
  if (!value.includes('%')) return value;
  return Buffer.from(
    value.replace(/%([0-9A-F]{2})/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  ).toString();
}

export function formatMessage({ subject, kind, fields }: Message): string {
  const payload = [
    subject,
    kind,
    ...Object.entries(fields).map(([key, value = '']) => `${key}=${escapeValue(value)}`),
  ].join(' ');
  return `${MARKER}${payload} ~${checksum(payload)}`;
}

/** Reads what follows a marker. Text after the checksum is ignored. */
function parseMessage(line: string): Message | undefined {
  const end = line.indexOf(' ~');
  const payload = line.slice(0, end);
  if (end < 0 || !line.startsWith(checksum(payload), end + 2)) return undefined;
  const [subject = '', kind = '', ...words] = payload.split(' ');
  const fields: Fields = {};
  for (const word of words) {
    const equals = word.indexOf('=');
    fields[word.slice(0, equals)] = unescapeValue(word.slice(equals + 1));
  }
  return { subject, kind, fields };
}

export function listOf(value: string | undefined): string[] {
  return value ? value.split(',') : [];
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
    if (!line) return;
    const [before = '', ...pieces] = line.split(MARKER);
    if (before) this.listener.stray(before, false);
    for (const piece of pieces) {
      const message = parseMessage(piece);
      if (message) this.listener.message(message);
      else this.listener.stray(MARKER + piece, true);
    }
  }
}
