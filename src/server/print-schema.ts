import { lexicographicSortSchema, printSchema } from 'graphql';
import type { Feature, FeatureParts } from '../core/feature.js';
import type { Settings } from '../platform/settings/load-settings.js';
import { schemaOf } from './schema.js';

export function printSchemaOf(
  features: readonly Feature[],
  parts: FeatureParts[],
  settings: Settings,
): string {
  return printSchema(lexicographicSortSchema(schemaOf(features, parts, settings)));
}
