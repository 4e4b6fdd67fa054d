// The one definition of keys and indexes, read by the CDK stack, the local table and the queries.

export const PARTITION_KEY = "id";
/** `<createdAt>#<id>`: unique, and in order of time. Every index sorts by it. */
export const SORT_KEY = "position";

export const INDEXES = {
  byTime: { name: "by-time", partitionKey: "timeline" },
  byActor: { name: "by-actor", partitionKey: "actor" },
  byLabel: { name: "by-label", partitionKey: "labelKey" },
} as const;

/** Each index copies these two and no more, so a list never reads a whole record. */
export const PROJECTED = ["formatVersion", "summary"] as const;
