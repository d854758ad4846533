/** Bad or unsupported input. It is the only error that may become a warning: any other is a mistake in the code. */
export class ReadError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Object && 'message' in error ? String(error.message) : String(error);
}

/** For a `catch`: what is wrong with the input. Any other error is thrown on. */
export function problemOf(error: unknown): string {
  if (error instanceof ReadError) return error.message;
  throw error;
}

/** Undefined if the input is bad. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    problemOf(error);
    return undefined;
  }
}

/** Runs a library's decoder, which may throw anything at damaged data. */
export function decoding<T>(problem: string, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    throw cause instanceof ReadError ? cause : new ReadError(problem, { cause });
  }
}
