import type { Evaluations } from "./evaluations.ts";
import type { Secret } from "./secret.ts";

/** All that the doors depend on. */
export interface Services {
  evaluations: Evaluations;
  slackSigningSecret: Secret;
  linkKey: Secret;
  /** The Slack workspaces served; every one, if empty. */
  slackTeamIds: readonly string[];
  /** Where links point. By default, at the host that the request came to. */
  publicUrl: string | undefined;
}
