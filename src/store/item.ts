import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import type { AttributeValue } from "@aws-sdk/client-dynamodb";
import { VERDICTS } from "../core/verdict.ts";
import { ServiceError } from "../service/errors.ts";
import { digest } from "../service/ids.ts";
import type { Summary } from "../service/record.ts";
import type { Stored } from "../service/store.ts";
import { INDEXES, PARTITION_KEY, SORT_KEY } from "./table.ts";

export type Item = Record<string, AttributeValue>;

/** Raise it only with a reader for every earlier format. `docs/storage.md` describes each. */
const FORMAT_VERSION = 1;
export const TIMELINE = "all";

/** Equal for labels that differ only in letter case or Unicode composition. */
export const labelKeyOf = (label: string): string => digest(label.trim().toLowerCase().toUpperCase().normalize("NFC"));

const text = (value: string | null): AttributeValue => (value === null ? { NULL: true } : { S: value });

function compress(json: string): Uint8Array {
  // Brotli's long window, unlike gzip's, sees the names that repeat from one rule set's results to the next.
  const large = json.length > 32_000;
  const params = { [constants.BROTLI_PARAM_QUALITY]: large ? 5 : 1, [constants.BROTLI_PARAM_LGWIN]: large ? 22 : 16 };
  return brotliCompressSync(json, { params });
}

export function itemOf(summary: Summary, { json, origin, fingerprint }: Stored): Item {
  const { id, createdAt, label, verdict, actor, actorName, channel, description } = summary;
  const labelKey = label === null ? undefined : labelKeyOf(label);
  return {
    [PARTITION_KEY]: { S: id },
    [SORT_KEY]: { S: `${createdAt}#${id}` },
    [INDEXES.byTime.partitionKey]: { S: TIMELINE },
    [INDEXES.byActor.partitionKey]: { S: actor },
    ...(labelKey && { [INDEXES.byLabel.partitionKey]: { S: labelKey } }),
    formatVersion: { N: String(FORMAT_VERSION) },
    summary: {
      M: {
        label: text(label),
        verdict: text(verdict),
        actor: text(actor),
        actorName: text(actorName),
        channel: text(channel),
        description: text(description),
      },
    },
    origin: { S: origin },
    fingerprint: { S: fingerprint },
    record: { B: compress(json) },
  };
}

const isReadable = (item: Item): boolean => item.formatVersion?.N === String(FORMAT_VERSION);

export function storedOf(item: Item): Stored {
  const id = item[PARTITION_KEY]?.S;
  if (!isReadable(item)) {
    throw new ServiceError(
      "unsupported-format",
      `Evaluation ${id} is stored in format ${item.formatVersion?.N ?? "unknown"}, and this release reads format ${FORMAT_VERSION}. Deploy a newer release to open it.`,
    );
  }
  const [record, origin, fingerprint] = [item.record?.B, item.origin?.S, item.fingerprint?.S];
  if (!record || !origin || !fingerprint) throw new Error(`Item ${id} lacks an attribute of its format`);
  return { json: brotliDecompressSync(record).toString(), origin, fingerprint };
}

/** Never throws. An item of a later format is listed with what its keys say, and no verdict. */
export function summaryOf(item: Item): Summary {
  const field = (name: string): string | null => item.summary?.M?.[name]?.S ?? null;
  const readable = isReadable(item);
  return {
    id: item[PARTITION_KEY]?.S ?? "",
    createdAt: item[SORT_KEY]?.S?.split("#")[0] ?? "",
    label: field("label"),
    verdict: (readable && VERDICTS.find((verdict) => verdict === field("verdict"))) || null,
    actor: field("actor") ?? "",
    actorName: field("actorName"),
    channel: field("channel") ?? "",
    description: readable ? (field("description") ?? "") : "Stored in a later format than this release reads",
  };
}
