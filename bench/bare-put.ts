import { randomUUID } from "node:crypto";
import { DynamoDBClient, GetItemCommand, PutItemCommand } from "@aws-sdk/client-dynamodb";

// The baseline for a warm POST: one PutItem of an item that the service stored, under a new id each time.

const client = new DynamoDBClient({ endpoint: process.env.MPE_DYNAMODB_ENDPOINT ?? "" });
const TableName = process.env.MPE_TABLE_NAME;
const { Item: item } = await client.send(
  new GetItemCommand({ TableName, Key: { id: { S: process.env.COPY_OF ?? "" } } }),
);
if (!item) throw new Error("The item to copy was not stored");

export async function handler(): Promise<{ statusCode: number; body: string }> {
  await client.send(new PutItemCommand({ TableName, Item: { ...item, id: { S: randomUUID() } } }));
  return { statusCode: 201, body: "" };
}
