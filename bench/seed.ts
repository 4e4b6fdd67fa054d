import { BatchWriteItemCommand } from "@aws-sdk/client-dynamodb";
import { localClient } from "../src/local/database.ts";
import { LOCAL_TABLE } from "../src/local/environment.ts";
import { drawId } from "../src/service/ids.ts";
import type { EvaluationRecord } from "../src/service/record.ts";
import { itemOf } from "../src/store/item.ts";

const BATCH = 25;

export const seededId = (index: number): string => drawId("seed", index);

/** Fills a table with copies of a real record, a minute apart, among 20 actors and 100 labels. */
export async function seed(endpoint: string, model: EvaluationRecord, count: number): Promise<void> {
  const client = localClient(endpoint);
  for (let start = 0; start < count; start += BATCH) {
    const requests = Array.from({ length: BATCH }, (_, offset) => {
      const index = start + offset;
      const createdAt = new Date(Date.UTC(2026, 0, 1, 0, index)).toISOString();
      const record = {
        ...model,
        id: seededId(index),
        createdAt,
        actor: `actor-${index % 20}`,
        label: `Device ${index % 100}`,
      };
      const stored = { json: JSON.stringify(record), origin: record.id, fingerprint: record.id };
      return {
        PutRequest: { Item: itemOf({ ...record, description: "19.2 dBm conducted, 3.1 dBi, 1850 MHz" }, stored) },
      };
    });
    const { UnprocessedItems } = await client.send(
      new BatchWriteItemCommand({ RequestItems: { [LOCAL_TABLE]: requests } }),
    );
    if (UnprocessedItems?.[LOCAL_TABLE]) throw new Error("Some seed items were not written");
  }
  client.destroy();
}
