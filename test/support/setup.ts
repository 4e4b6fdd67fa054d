import * as fc from "fast-check";
import { handlerEnvironment, replaceEnvironment } from "../../src/local/environment.ts";

// No test can find real AWS credentials; each names its own loopback endpoint.
replaceEnvironment({
  ...handlerEnvironment(process.env, ""),
  POWERTOOLS_LOG_LEVEL: "SILENT",
  POWERTOOLS_METRICS_DISABLED: "true",
});
fc.configureGlobal({ seed: 1310, numRuns: 300 });
