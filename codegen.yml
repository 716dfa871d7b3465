schema: schema.graphql
config:
  useTypeImports: true
  enumsAsTypes: true
  strictScalars: true
  nonOptionalTypename: true
  skipTypeNameForRoot: true
  scalars:
    DateTime: string
    Date: string
    JSON: unknown
generates:
  test/generated/operations.ts:
    documents: test/operations/*.graphql
    plugins:
      - typescript
      - typescript-operations
      - typed-document-node
  src/web/pages/generated/operations.ts:
    documents: src/web/pages/**/*.graphql
    documentTransforms:
      - ./scripts/inline-fragments.js
    config:
      onlyOperationTypes: true
    plugins:
      - typescript
      - typescript-operations
      - typed-document-node
