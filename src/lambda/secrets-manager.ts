import { GetSecretValueCommand, SecretsManagerClient } from "@aws-sdk/client-secrets-manager";

const client = new SecretsManagerClient({});

export async function readSecret(arn: string, abortSignal: AbortSignal): Promise<string | undefined> {
  return (await client.send(new GetSecretValueCommand({ SecretId: arn }), { abortSignal })).SecretString;
}
