import { Hono } from "hono";
import { quote } from "../core/prose.ts";
import type { HttpResult } from "../lambda/event.ts";
import type { Door } from "../lambda/handler.ts";
import { HttpError, problemOf } from "../lambda/problem.ts";
import { EXHIBITS_PATH } from "../service/links.ts";
import type { Services } from "../service/services.ts";
import { type Env, responseOf } from "./env.ts";
import { evaluationRoutes } from "./evaluations.ts";

export function createApp(services: Services): Hono<Env> {
  return new Hono<Env>()
    .get("/health", (c) => c.json({ status: "ok" }))
    .get("/openapi.json", async (c) => c.json((await import("./openapi.ts")).openApiDocument()))
    .get(`${EXHIBITS_PATH}/:id`, async (c) =>
      (await import("./exhibit-link.ts")).openExhibitLink(services, c.req.param("id"), c.env.event, c.env.call),
    )
    .route("/v1", evaluationRoutes(services))
    .notFound((c) => {
      throw new HttpError(
        404,
        "no-such-route",
        `There is no route ${c.req.method} ${quote(c.req.path)}. See /openapi.json.`,
      );
    })
    .onError((error, c) => responseOf(problemOf(error, c.env.call)));
}

async function resultOf(response: Response): Promise<HttpResult> {
  const headers = Object.fromEntries(response.headers);
  const isBase64Encoded = !/^text\/|json/.test(headers["content-type"] ?? "text/");
  const body = Buffer.from(await response.arrayBuffer()).toString(isBase64Encoded ? "base64" : "utf8");
  return { statusCode: response.status, headers, body, isBase64Encoded };
}

/** The routes read headers and body from the event, so Hono is given only what it routes by. */
export function createApiDoor(services: Services): Door {
  const app = createApp(services);
  return async (event, call) => {
    const request = new Request(`http://gateway${event.rawPath}`, { method: event.requestContext.http.method });
    return resultOf(await app.fetch(request, { event, call }));
  };
}
