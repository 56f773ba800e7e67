/** What a line of the protocol says of a step. */
export type Fields = Partial<Record<string, string>>;

export function listOf(value: string | undefined): string[] {
  return value ? value.split(',') : [];
}

export function escapeValue(text: string): string {
  return Buffer.from(text)
    .toString('latin1')
    .replace(/[^\w.,:+-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);
}
