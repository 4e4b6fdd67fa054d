import { EXHIBITS_PATH } from "../service/links.ts";

/** The API's routes by operation id. The router, the OpenAPI document and the CDK stack all read this table. */
export const ROUTES = {
  createEvaluation: { method: "POST", path: "/v1/evaluations" },
  listEvaluations: { method: "GET", path: "/v1/evaluations" },
  getEvaluation: { method: "GET", path: "/v1/evaluations/{id}" },
  getReport: { method: "GET", path: "/v1/evaluations/{id}/report" },
  openExhibitLink: { method: "GET", path: `${EXHIBITS_PATH}/{id}` },
  getHealth: { method: "GET", path: "/health" },
  getOpenApi: { method: "GET", path: "/openapi.json" },
} as const;

export type Operation = keyof typeof ROUTES;
export const OPERATIONS = Object.keys(ROUTES) as Operation[];

export const needsIam = (path: string): boolean => path.startsWith("/v1/");
