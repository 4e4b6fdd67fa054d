import { createHandler } from "../src/lambda/handler.ts";
import { servicesFrom } from "../src/lambda/wiring.ts";

export const handler = createHandler(servicesFrom(process.env));
