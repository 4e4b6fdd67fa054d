import { hash } from "node:crypto";

/** Crockford's base 32, which has no I, L, O or U to mistype. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const LENGTH = 10;

export const digest = (...parts: (string | number | null)[]): string =>
  hash("sha256", JSON.stringify(parts), "base64url");

/** The same origin always draws the same ids, so copies of one request meet at one conditional put. */
export function drawId(origin: string, attempt: number): string {
  const bytes = hash("sha256", `${origin}:${attempt}`, "buffer");
  return Array.from(bytes.subarray(0, LENGTH), (byte) => ALPHABET[byte % ALPHABET.length]).join("");
}

/** An id as a person typed it, forgiving case and look-alike letters. Undefined if it cannot be one. */
export function readId(typed: string): string | undefined {
  const id = typed.toUpperCase().replace(/O/g, "0").replace(/[IL]/g, "1");
  return id.length === LENGTH && [...id].every((character) => ALPHABET.includes(character)) ? id : undefined;
}
