import type { HttpEvent } from "../lambda/event.ts";
import type { Call } from "../service/call.ts";
import type { Services } from "../service/services.ts";

/** What an operation is given. */
export interface Exchange {
  services: Services;
  event: HttpEvent;
  call: Call;
  /** The `{id}` of the path and the caller's ARN, on routes that have them. */
  id: string;
  actor: string;
}

/** How long a request to the API may wait on the store. */
export const STORE_LIMIT_MS = 4000;
