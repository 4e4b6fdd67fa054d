import { Hono } from "hono";
import { validate } from "../core/validate.ts";
import { headerOf } from "../lambda/event.ts";
import { HttpError } from "../lambda/problem.ts";
import type { Services } from "../service/services.ts";
import { postedIn } from "./body.ts";
import { type Env, STORE_LIMIT_MS } from "./env.ts";
import { listQueryOf, queryOf } from "./query.ts";
import { idempotencyKeySchema, JSON_TYPE, reportQuerySchema } from "./schemas.ts";

const AS_JSON = { "content-type": JSON_TYPE } as const;

/** The routes under `/v1`. */
export function evaluationRoutes({ evaluations }: Services): Hono<Env> {
  return new Hono<Env>()
    .use(async (c, next) => {
      // API Gateway checks the signature. This holds even if a route were deployed without its authoriser.
      const actor = c.env.event.requestContext.authorizer?.iam?.userArn;
      if (!actor)
        throw new HttpError(403, "no-iam-identity", "This route needs a request signed with IAM credentials (SigV4).");
      c.set("actor", actor);
      await next();
    })
    .post("/evaluations", async (c) => {
      const { event, call } = c.env;
      const key = validate(idempotencyKeySchema, headerOf(event, "idempotency-key"), "Idempotency-Key");
      const { request, notes, fingerprint } = await postedIn(event);
      const retry = key === undefined ? undefined : { key, fingerprint };
      const caller = { channel: "api", actor: c.var.actor, actorName: null } as const;
      const { record, json } = await evaluations.submit({ request, notes, caller, retry }, call, STORE_LIMIT_MS);
      return c.body(json, 201, { ...AS_JSON, location: `/v1/evaluations/${record.id}` });
    })
    .get("/evaluations", async (c) => {
      const { filter, limit, cursor } = listQueryOf(c.env.event);
      return c.json(await evaluations.list(filter, limit, cursor, STORE_LIMIT_MS));
    })
    .get("/evaluations/:id", async (c) =>
      c.body(await evaluations.findJson(c.req.param("id"), STORE_LIMIT_MS), 200, AS_JSON),
    )
    .get("/evaluations/:id/report", async (c) => {
      const { format = "pdf" } = queryOf(reportQuerySchema, c.env.event);
      const record = await evaluations.find(c.req.param("id"), STORE_LIMIT_MS);
      return (await import("./report.ts")).reportResponse(record, format);
    });
}
