/** What a line of the protocol says of a step. */
export type Fields = Partial<Record<string, string>>;

export function listOf(value: string | undefined): string[] {
  return value ? value.split(',') : [];
}
