import { ensureTable, startDatabase } from "../src/local/database.ts";

// dynalite in a process of its own, so that its work is not counted as the handler's.

const { endpoint } = await startDatabase(process.argv[2]);
await ensureTable(endpoint);
process.on("disconnect", () => process.exit());
process.send?.(endpoint);
