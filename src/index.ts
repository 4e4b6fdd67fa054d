export { InputError } from "./core/errors.ts";
export { type Evaluation, evaluate } from "./core/evaluate.ts";
export type { EvaluationRequest } from "./core/request.ts";
export type { Verdict } from "./core/verdict.ts";
export { parse } from "./text/parse.ts";
