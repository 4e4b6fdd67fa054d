/** Something that the person at the terminal can put right. It is printed as it is, with no stack. */
export class PlainError extends Error {}

export const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && "code" in error ? String(error.code) : undefined;
