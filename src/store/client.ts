import { AsyncLocalStorage } from "node:async_hooks";
import { DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { NodeHttpHandler } from "@smithy/node-http-handler";

const signals = new AsyncLocalStorage<AbortSignal>();

class AbortableHandler extends NodeHttpHandler {
  override handle(...[request, options]: Parameters<NodeHttpHandler["handle"]>): ReturnType<NodeHttpHandler["handle"]> {
    return super.handle(request, { ...options, abortSignal: signals.getStore() });
  }
}

/** Runs a call so that the signal aborts it, retries and all. The SDK has no time-out of its own. */
export type Send = <T>(signal: AbortSignal, call: (client: DynamoDBClient) => Promise<T>) => Promise<T>;

/**
 * The SDK rebuilds its middleware for every call that is given options, which a warm write would feel. So the
 * signal reaches the HTTP handler through the async context instead.
 */
export function dynamoSender(endpoint: string | undefined): Send {
  const client = new DynamoDBClient({
    cacheMiddleware: true,
    requestHandler: new AbortableHandler(),
    ...(endpoint && { endpoint }),
  });
  // It builds the same User-Agent anew for each call, and DynamoDB does not need one.
  client.middlewareStack.remove("getUserAgentMiddleware");
  return (signal, call) => signals.run(signal, call, client);
}
