export interface Place {
  file: string;
  line: number;
  column: number;
  /** The source line, for the caret display. */
  text?: string;
}

/** Bad usage or a bad file. The command line exits 2. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly reason: string,
    readonly place?: Place,
  ) {
    super(place ? `${place.file}:${place.line}:${place.column}: ${reason}` : reason);
  }
}

/** The target could not be built or run. The command line exits 3. */
export class TargetError extends Error {
  override name = 'TargetError';
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** The cause alone, without the code and the path that Node wraps it in. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}
