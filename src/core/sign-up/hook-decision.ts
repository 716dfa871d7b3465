import { z } from 'zod';
import { KithError } from '../../platform/errors.js';
import type { FieldTable } from '../custom-fields/field-table.js';
import type { CustomValues } from '../users/custom-value.js';
import { isBlank } from '../users/normalise/text.js';

const LONGEST_MESSAGE = 500;
const SPACES_AND_CONTROLS = /[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu;

/** Many languages write null for a key without a value. */
const answerSchema = z.strictObject({
  allow: z.boolean(),
  message: z.string().nullish(),
  custom: z.unknown().optional(),
});

export interface Decision {
  allow: boolean;
  message?: string;
  custom: CustomValues;
}

/** Checks what the hook answered. What it throws is for the operator's log. */
export function readDecision(answer: unknown, table: FieldTable): Decision {
  const { data, error } = answerSchema.safeParse(answer);
  if (error) throw new Error(z.prettifyError(error));
  return {
    allow: data.allow,
    message: plainLine(data.message ?? ''),
    custom: readCustom(data.custom, table),
  };
}

function readCustom(given: unknown, table: FieldTable): CustomValues {
  try {
    return table.readValues(given, 'staff');
  } catch (error) {
    if (!(error instanceof KithError)) throw error;
    throw new Error(`At ${error.details.field}: ${error.message}`, { cause: error });
  }
}

/** It is mended and not rejected, so that a refusal stays a refusal. */
function plainLine(text: string): string | undefined {
  const line = text.toWellFormed().replace(SPACES_AND_CONTROLS, ' ').trim();
  return isBlank(line) ? undefined : [...line].slice(0, LONGEST_MESSAGE).join('');
}
