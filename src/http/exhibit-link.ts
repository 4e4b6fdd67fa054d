import type { HttpEvent } from "../lambda/event.ts";
import { explain, HttpError, RETRY_AFTER } from "../lambda/problem.ts";
import { FORMATS, MEDIA_TYPES } from "../report/formats.ts";
import { noticePage } from "../report/page.ts";
import type { Call } from "../service/call.ts";
import { readId } from "../service/ids.ts";
import { checkLink, LINK_LIFETIME_HOURS } from "../service/links.ts";
import type { Services } from "../service/services.ts";
import { STORE_LIMIT_MS } from "./env.ts";
import { PAGE_HEADERS, reportResponse } from "./report.ts";

async function open({ linkKey, evaluations }: Services, id: string, query: URLSearchParams): Promise<Response> {
  const [expires, signature] = [query.get("expires") ?? "", query.get("signature") ?? ""];
  let state = checkLink(await linkKey.get(), id, expires, signature);
  if (state === "altered") state = checkLink(await linkKey.get(true), id, expires, signature);
  const renew = `For a fresh link, type /mpe show ${readId(id) ?? "<id>"} in Slack and press Open exhibit.`;
  if (state === "altered")
    throw new HttpError(403, "link-invalid", `This link is incomplete or has been changed. ${renew}`);
  if (state === "expired") {
    throw new HttpError(
      410,
      "link-expired",
      `This link has expired: links last ${LINK_LIFETIME_HOURS} hours. The record is kept. ${renew}`,
    );
  }
  const format = FORMATS.find((known) => known === (query.get("format") ?? "html"));
  if (!format) throw new HttpError(400, "invalid-request", `The format must be one of ${FORMATS.join(", ")}.`);
  const downloads = (to: string): string => `?${new URLSearchParams({ expires, signature, format: to })}`;
  return reportResponse(await evaluations.find(id, STORE_LIMIT_MS), format, downloads);
}

/** Serves a signed link to a browser, so every failure is a page and not JSON. */
export async function openExhibitLink(services: Services, id: string, event: HttpEvent, call: Call): Promise<Response> {
  try {
    return await open(services, id, new URLSearchParams(event.rawQueryString));
  } catch (error) {
    const { status, code, message } = explain(error, call);
    call.annotate({ code });
    const headers = { ...PAGE_HEADERS, "content-type": MEDIA_TYPES.html, ...(status === 503 && RETRY_AFTER) };
    return new Response(noticePage("This exhibit cannot be opened", message), { status, headers });
  }
}
