import { setTimeout as sleep } from "node:timers/promises";
import { CreateTableCommand, DescribeTableCommand, DynamoDBClient } from "@aws-sdk/client-dynamodb";
import { ClassicLevel } from "classic-level";
import dynalite from "dynalite";
import { INDEXES, PARTITION_KEY, PROJECTED, SORT_KEY } from "../store/table.ts";
import { DUMMY_KEYS, LOCAL_TABLE } from "./environment.ts";
import { codeOf, PlainError } from "./errors.ts";
import { close, listen } from "./listen.ts";

export interface Database {
  endpoint: string;
  stop(): Promise<void>;
}

/** dynalite opens its files late and dies if they are locked, so the lock is tried first. */
async function refuseIfInUse(path: string): Promise<void> {
  const level = new ClassicLevel(path);
  try {
    await level.open();
    await level.close();
  } catch (error) {
    const cause = error instanceof Error ? error.cause : undefined;
    if (codeOf(cause) === "LEVEL_LOCKED") {
      throw new PlainError(`The data folder is in use by another mpe (${path}). Stop that one, or set MPE_DATA_DIR.`);
    }
    throw new PlainError(`The data in ${path} cannot be opened: ${cause instanceof Error ? cause.message : error}`);
  }
}

/** The embedded DynamoDB, on disk at `path` or else in memory. */
export async function startDatabase(path?: string): Promise<Database> {
  if (path) await refuseIfInUse(path);
  const server = dynalite({ createTableMs: 0, ...(path && { path }) });
  return { endpoint: await listen(server), stop: () => close(server) };
}

export const localClient = (endpoint: string): DynamoDBClient =>
  new DynamoDBClient({ endpoint, region: "us-east-1", credentials: DUMMY_KEYS });

const READY_WITHIN_MS = 10_000;

/** Makes the table if it is missing, and waits until it can be used. */
export async function ensureTable(endpoint: string): Promise<void> {
  const client = localClient(endpoint);
  const options = { abortSignal: AbortSignal.timeout(READY_WITHIN_MS) };
  const indexes = Object.values(INDEXES);
  const create = new CreateTableCommand({
    TableName: LOCAL_TABLE,
    BillingMode: "PAY_PER_REQUEST",
    AttributeDefinitions: [PARTITION_KEY, SORT_KEY, ...indexes.map(({ partitionKey }) => partitionKey)].map((name) => ({
      AttributeName: name,
      AttributeType: "S",
    })),
    KeySchema: [{ AttributeName: PARTITION_KEY, KeyType: "HASH" }],
    GlobalSecondaryIndexes: indexes.map(({ name, partitionKey }) => ({
      IndexName: name,
      KeySchema: [
        { AttributeName: partitionKey, KeyType: "HASH" },
        { AttributeName: SORT_KEY, KeyType: "RANGE" },
      ],
      Projection: { ProjectionType: "INCLUDE", NonKeyAttributes: [...PROJECTED] },
    })),
  });
  try {
    await client.send(create, options).catch((error: Error) => {
      if (error.name !== "ResourceInUseException") throw error;
    });
    while (
      (await client.send(new DescribeTableCommand({ TableName: LOCAL_TABLE }), options)).Table?.TableStatus !== "ACTIVE"
    ) {
      await sleep(20);
    }
  } catch (error) {
    throw new PlainError(
      `The DynamoDB at ${endpoint} cannot be used: ${error instanceof Error ? error.message : error}`,
    );
  } finally {
    client.destroy();
  }
}
