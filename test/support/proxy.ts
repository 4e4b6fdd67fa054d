import { createServer, request as forward } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { close, listen } from "../../src/local/listen.ts";

/**
 * Sits before dynalite and notes each call. `fault` is one of drop, hang, throttle, delay, lose-reply (the call
 * lands, then the connection is cut) and hold-reply (it lands, and nothing comes back), for `times` calls.
 */
export async function startProxy(target) {
  const state = { fault: undefined, times: Number.POSITIVE_INFINITY, calls: [], abandoned: 0 };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    state.calls.push({ action: request.headers["x-amz-target"].split(".")[1], ...JSON.parse(body) });
    const fault = state.times-- > 0 ? state.fault : undefined;
    if (fault === "drop") return response.destroy();
    if (fault === "hang") return response.on("close", () => state.abandoned++);
    if (fault === "throttle") {
      response.writeHead(400, { "content-type": "application/x-amz-json-1.0" });
      return response.end('{"__type":"com.amazonaws.dynamodb.v20120810#ProvisionedThroughputExceededException"}');
    }
    if (fault === "delay") await sleep(400);
    forward(target, { method: "POST", headers: request.headers, agent: false }, (reply) => {
      if (fault === "lose-reply") response.destroy();
      if (fault === "lose-reply" || fault === "hold-reply") reply.resume();
      else reply.pipe(response.writeHead(reply.statusCode, reply.headers));
    })
      .on("error", () => response.destroy())
      .end(body);
  });
  return Object.assign(state, { url: await listen(server), stop: () => close(server) });
}
