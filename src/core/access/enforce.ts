import { isObjectType, type GraphQLField, type GraphQLSchema } from 'graphql';
import { SetupError } from '../../platform/setup-error.js';
import type { RequestContext } from './context.js';
import type { Guard } from './guard.js';
import type { AccessRule } from './rules.js';

type Field = GraphQLField<unknown, RequestContext>;

/** Puts each root field behind its rule. Access is denied by default: one without a rule is a fault. */
export function enforceAccess(schema: GraphQLSchema, guard: Guard): void {
  const rootTypes = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()];
  const fields = rootTypes.flatMap((type) => Object.values(type?.getFields() ?? {}));
  assertNoOtherFieldHasRule(schema, fields);
  const mutations = Object.values(schema.getMutationType()?.getFields() ?? {});
  for (const field of fields as Field[]) {
    const declared = field.extensions.access as AccessRule | undefined;
    if (!declared) {
      throw new SetupError(
        `${field.name} does not declare who may call it. Add @AllowUser, @AllowPermission or @AllowAnyone.`,
      );
    }
    // An impersonator may read, and may change only what a rule opens to her.
    const rule = { whileImpersonated: !mutations.includes(field), ...declared };
    // Asked for each field, since an earlier mutation of the same request may have ended the session.
    putBehind(field, field.subscribe ? 'subscribe' : 'resolve', rule, guard);
    if (field.subscribe) putBehind(field, 'resolve', ruleForEvents(rule), guard);
  }
}

function putBehind(
  field: Field,
  entry: 'subscribe' | 'resolve',
  rule: AccessRule,
  guard: Guard,
): void {
  const resolve = field[entry];
  if (!resolve || (rule.who === 'anyone' && rule.whileImpersonated)) return;
  field[entry] = async (root, args, context, info) => {
    if (rule.who === 'user') await guard.admitUser(context, rule);
    else if (rule.who === 'staff') await guard.admitStaff(context, rule);
    else if (rule.who === 'key') await guard.admitKey(context);
    else await guard.admitAllButImpersonators(context);
    return resolve(root, args, context, info);
  };
}

/** A socket closes with its session or key, but stays open after a block or a lost permission. */
function ruleForEvents(rule: AccessRule): AccessRule {
  const { whileImpersonated } = rule;
  if (rule.who === 'staff') return { who: 'staff', permission: rule.permission, whileImpersonated };
  return { who: rule.who === 'user' && !rule.whileBlocked ? 'user' : 'anyone', whileImpersonated };
}

/** Nothing would enforce it, and its author would believe the field guarded. */
function assertNoOtherFieldHasRule(schema: GraphQLSchema, rootFields: object[]): void {
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    for (const field of Object.values(type.getFields())) {
      if (!field.extensions.access || rootFields.includes(field)) continue;
      throw new SetupError(
        `${type.name}.${field.name} has an access rule, which only a query, mutation or ` +
          'subscription can have. Make it one, or check the caller in its resolver.',
      );
    }
  }
}
