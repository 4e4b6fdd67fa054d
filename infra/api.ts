import { Stack, Validations } from "aws-cdk-lib";
import { AccessLogFormat } from "aws-cdk-lib/aws-apigateway";
import { type CfnApi, HttpApi, HttpMethod, HttpStage, LogGroupLogDestination } from "aws-cdk-lib/aws-apigatewayv2";
import { HttpIamAuthorizer } from "aws-cdk-lib/aws-apigatewayv2-authorizers";
import { HttpLambdaIntegration } from "aws-cdk-lib/aws-apigatewayv2-integrations";
import { ManagedPolicy, PolicyStatement } from "aws-cdk-lib/aws-iam";
import type { IFunction } from "aws-cdk-lib/aws-lambda";
import { Construct } from "constructs";
import { SLACK_PATH } from "../src/lambda/names.ts";
import { EXHIBITS_PATH } from "../src/service/links.ts";
import { logGroup } from "./logs.ts";

const { GET, POST } = HttpMethod;

const SIGNED_ROUTES = [
  [POST, "/v1/evaluations"],
  [GET, "/v1/evaluations"],
  [GET, "/v1/evaluations/{id}"],
  [GET, "/v1/evaluations/{id}/report"],
] as const;

const OPEN_ROUTES = [
  [POST, SLACK_PATH, "Slack cannot sign for IAM. The handler checks Slack's own signature."],
  [
    GET,
    `${EXHIBITS_PATH}/{id}`,
    "A browser has no IAM credentials. The handler checks the link's signature and expiry.",
  ],
  [GET, "/health", "It shows only that the function runs."],
  [GET, "/openapi.json", "It describes the API and holds no records."],
] as const;

/** The query is left out, since it may hold a link's signature. */
const ACCESS_LOG = {
  requestId: "$context.requestId",
  time: "$context.requestTime",
  ip: "$context.identity.sourceIp",
  caller: "$context.identity.userArn",
  route: "$context.routeKey",
  status: "$context.status",
  latencyMs: "$context.responseLatency",
  error: "$context.integrationErrorMessage",
};

export class Api extends Construct {
  readonly http: HttpApi;
  /** For calling services to attach to their roles. */
  readonly callerPolicy: ManagedPolicy;

  constructor(scope: Construct, id: string, handler: IFunction) {
    super(scope, id);
    this.http = new HttpApi(this, "Http", { apiName: Stack.of(this).stackName, createDefaultStage: false });
    new HttpStage(this, "Stage", {
      httpApi: this.http,
      autoDeploy: true,
      throttle: { rateLimit: 100, burstLimit: 200 },
      accessLogSettings: {
        destination: new LogGroupLogDestination(logGroup(this, "AccessLogs")),
        format: AccessLogFormat.custom(JSON.stringify(ACCESS_LOG)),
      },
    });

    const integration = new HttpLambdaIntegration("Lambda", handler);
    const authorizer = new HttpIamAuthorizer();
    for (const [method, path] of SIGNED_ROUTES)
      this.http.addRoutes({ path, methods: [method], integration, authorizer });
    for (const [method, path, reason] of OPEN_ROUTES) {
      for (const route of this.http.addRoutes({ path, methods: [method], integration })) {
        Validations.of(route).acknowledge({ id: "AwsSolutions-APIG4", reason });
      }
    }

    const resources = [`${POST}/v1/evaluations`, `${GET}/v1/evaluations`, `${GET}/v1/evaluations/*`].map((route) =>
      Stack.of(this).formatArn({
        service: "execute-api",
        resource: this.http.apiId,
        resourceName: `$default/${route}`,
      }),
    );
    this.callerPolicy = new ManagedPolicy(this, "CallerPolicy", {
      description: "Call the /v1 routes of mpe",
      statements: [new PolicyStatement({ actions: ["execute-api:Invoke"], resources })],
    });
    // cdk-nag names a finding by its resource, with the API's logical id in angle brackets.
    const api = Stack.of(this).getLogicalId(this.http.node.defaultChild as CfnApi);
    Validations.of(this.callerPolicy).acknowledge({
      id: `AwsSolutions::AwsSolutions-IAM5[Resource::arn:<AWS::Partition>:execute-api:<AWS::Region>:<AWS::AccountId>:<${api}>/$default/GET/v1/evaluations/*]`,
      reason: "The wildcard stands for a record's id.",
    });
  }
}
