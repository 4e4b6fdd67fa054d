import { randomUUID } from "node:crypto";
import { DynamoDBClient, PutItemCommand } from "@aws-sdk/client-dynamodb";
import { App, AwsLambdaReceiver } from "@slack/bolt";

// The baseline for cold starts: the least that a Bolt app which stores something can do. It is run unbundled.

const client = new DynamoDBClient({ endpoint: process.env.MPE_DYNAMODB_ENDPOINT ?? "" });
const receiver = new AwsLambdaReceiver({ signingSecret: process.env.SLACK_SIGNING_SECRET ?? "" });

new App({ receiver, authorize: async () => ({}) }).command("/mpe", async ({ ack }) => {
  const id = randomUUID();
  await client.send(new PutItemCommand({ TableName: process.env.MPE_TABLE_NAME, Item: { id: { S: id } } }));
  await ack(`Record ${id}`);
});

export const handler = receiver.toHandler();
