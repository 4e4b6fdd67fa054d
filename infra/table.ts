import { RemovalPolicy } from "aws-cdk-lib";
import { AttributeType, Billing, ProjectionType, TableV2 } from "aws-cdk-lib/aws-dynamodb";
import type { Construct } from "constructs";
import { INDEXES, PARTITION_KEY, PROJECTED, SORT_KEY } from "../src/store/table.ts";

const key = (name: string): { name: string; type: AttributeType } => ({ name, type: AttributeType.STRING });

/** Its construct id and place fix its logical id. Changing either would deploy a new, empty table. */
export function evaluationsTable(stack: Construct): TableV2 {
  return new TableV2(stack, "Evaluations", {
    partitionKey: key(PARTITION_KEY),
    billing: Billing.onDemand(),
    removalPolicy: RemovalPolicy.RETAIN,
    deletionProtection: true,
    pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
    globalSecondaryIndexes: Object.values(INDEXES).map(({ name, partitionKey }) => ({
      indexName: name,
      partitionKey: key(partitionKey),
      sortKey: key(SORT_KEY),
      projectionType: ProjectionType.INCLUDE,
      nonKeyAttributes: [...PROJECTED],
    })),
  });
}
