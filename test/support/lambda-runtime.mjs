// Plays Lambda's part for a built asset, and reports the files that each call made it load.
import { registerHooks } from "node:module";

const loaded = [];
registerHooks({
  load(url, context, next) {
    if (url.startsWith("file:")) loaded.push(url);
    return next(url, context);
  },
});
const { handler } = await import(process.argv[2]);
process.on("message", async (event) => process.send({ result: await handler(event), loaded }));
