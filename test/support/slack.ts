import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { expect } from "vitest";
import { close, listen } from "../../src/local/listen.ts";

function textObjects(node) {
  if (typeof node !== "object" || node === null) return [];
  return node.type === "plain_text" || node.type === "mrkdwn" ? [node] : Object.values(node).flatMap(textObjects);
}

export const textOf = (message) =>
  textObjects(message.blocks)
    .map(({ text }) => text)
    .join("\n");
export const markdownOf = (message) =>
  textObjects(message.blocks)
    .filter(({ type }) => type === "mrkdwn")
    .map(({ text }) => text)
    .join("\n");
export const buttonsOf = (message) =>
  message.blocks.flatMap((block) => (block.type === "actions" ? block.elements : (block.accessory ?? [])));
export const buttonOf = (message, label) => buttonsOf(message).find(({ text }) => text.text === label);
export const idOf = (message) => /Record (\w{10})/.exec(textOf(message))?.[1];

/** Slack's documented limits. Every message that any test receives goes through this. */
export function expectWithinLimits(message) {
  const within = (text, most) => {
    expect(text.length).toBeGreaterThan(0);
    expect(text.length).toBeLessThanOrEqual(most);
  };
  within(message.text, 3000);
  expect(message.text).not.toMatch(/[<>]/);
  within(message.blocks, 50);
  within(textOf(message), 12_000);
  for (const block of message.blocks) {
    expect(["header", "section", "context", "actions"]).toContain(block.type);
    if (block.type === "header") within(block.text.text, 150);
    if (block.type === "section" && !block.fields) within(block.text.text, 3000);
    if (block.fields) within(block.fields, 10);
    for (const { text } of block.fields ?? []) within(text, 2000);
    if (block.type === "context") within(block.elements, 10);
    if (block.type === "actions") {
      within(block.elements, 25);
      expect(new Set(block.elements.map(({ action_id }) => action_id)).size).toBe(block.elements.length);
    }
  }
  for (const { text, value, url } of buttonsOf(message)) {
    within(text.text, 75);
    within(value, 2000);
    if (url) within(url, 3000);
  }
  return message;
}

/** Stands in for a response_url. */
export async function startResponseUrl() {
  const state = { posts: [], hang: false };
  const server = createServer(async (request, response) => {
    state.posts.push(await json(request));
    if (!state.hang) response.end("ok");
  });
  return Object.assign(state, { url: await listen(server), stop: () => close(server) });
}

export function pressBody(button, responseUrl, team = "TLOCAL") {
  const payload = {
    type: "block_actions",
    team: { id: team },
    user: { id: "ULOCAL", username: "local" },
    response_url: responseUrl,
    actions: [button],
  };
  return new URLSearchParams({ payload: JSON.stringify(payload) }).toString();
}
