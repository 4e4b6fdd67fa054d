import type { HttpEvent, HttpResult } from "../lambda/event.ts";
import type { Call } from "../service/call.ts";

export interface Env {
  Bindings: { event: HttpEvent; call: Call };
  Variables: { actor: string };
}

/** How long a request to the API may wait on the store. */
export const STORE_LIMIT_MS = 4000;

export const responseOf = ({ statusCode, headers, body }: HttpResult): Response =>
  new Response(body, { status: statusCode, headers });
