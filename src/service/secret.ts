import { withDeadline } from "./deadline.ts";
import { ServiceError } from "./errors.ts";

export interface Secret {
  /** With `suspect`, the caller has reason to think that the cached value is out of date. */
  get(suspect?: boolean): Promise<string>;
}

const FRESH_FOR_MS = 60_000;
/** Badly signed requests prompt a re-read, so they must not be able to prompt many. */
const LEAST_BETWEEN_READS_MS = 1000;
const READ_LIMIT_MS = 800;

/** Caches a secret, re-reads it each minute or on suspicion, and keeps the last value while its source is down. */
export function cachedSecret(read: (signal: AbortSignal) => Promise<string | undefined>): Secret {
  let value: string | undefined;
  let triedAtMs = 0;
  let reading: Promise<string> | undefined;

  async function refresh(): Promise<string> {
    try {
      // A value pasted into the console often ends in a line break.
      const latest = (await withDeadline(READ_LIMIT_MS, read))?.trim();
      if (!latest) throw new Error("The secret is empty or not configured");
      value = latest;
    } catch (cause) {
      if (value === undefined) {
        throw new ServiceError("secret-unavailable", "A secret could not be read. Try again in a moment.", { cause });
      }
    } finally {
      triedAtMs = Date.now();
      reading = undefined;
    }
    return value;
  }

  return {
    async get(suspect = false) {
      const fresh = Date.now() - triedAtMs < (suspect ? LEAST_BETWEEN_READS_MS : FRESH_FOR_MS);
      if (value !== undefined && fresh) return value;
      reading ??= refresh();
      return reading;
    },
  };
}
