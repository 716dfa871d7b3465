import { getMetadataStorage, type ClassType } from 'type-graphql';
import type { FeatureParts } from '../core/feature.js';
import { PublicUser } from '../core/users/public-user.js';
import { User } from '../core/users/user.js';
import { SetupError } from '../platform/setup-error.js';

/** The types of Kith's that an app can add fields to. */
const OPEN_TYPES: ClassType[] = [User, PublicUser];

/** A method or property of a class, as type-graphql has noted it. */
interface Member {
  target: { name: string };
  methodName: string;
  schemaName: string;
}

/** Refuses what type-graphql lets pass, where one resolver or rule silently replaces another. */
export function checkResolvers(parts: FeatureParts[]): void {
  assertOwnMetadata();
  const classes = classesIn(parts);
  const twice = classes.find((it, index) => classes.indexOf(it) !== index);
  if (twice) throw new SetupError(`The resolver ${twice.name} is listed twice. List it once.`);

  classes.forEach(assertEachRuleCounts);

  const { queries, mutations, subscriptions } = getMetadataStorage();
  const roots = { Query: queries, Mutation: mutations, Subscription: subscriptions };
  for (const [root, declared] of Object.entries(roots)) {
    const operations = classes.flatMap((it) => membersOf<Member>(it, declared));
    assertDistinct(root, operations, 'schemaName');
    operations.forEach(assertOneRuleAtMost);
  }
  for (const [type, fields] of fieldsByType(classes)) assertDistinctFields(type, fields);

  // Only Kith may give a resolver to a field that its class declares.
  const ofApp = fieldsByType(classesIn(parts.filter(({ isOfApp }) => isOfApp)));
  for (const type of OPEN_TYPES)
    assertDistinctFields(type, [...storedFieldsOf(type), ...(ofApp.get(type) ?? [])]);
}

/** All copies of type-graphql share one store, which the first to load makes. */
function assertOwnMetadata(): void {
  if (typeof getMetadataStorage().clone === 'function') return;
  throw new SetupError(
    'An older copy of type-graphql was loaded before Kith. See `npm ls type-graphql`, and keep one.',
  );
}

function classesIn(parts: FeatureParts[]): ClassType[] {
  return parts.flatMap(({ resolvers }) => resolvers.map(classOf));
}

function classOf(resolver: object): ClassType {
  const { resolverClasses } = getMetadataStorage();
  if (resolverClasses.some(({ target }) => target === resolver?.constructor))
    return resolver.constructor as ClassType;
  const name = typeof resolver === 'function' ? resolver.name : resolver?.constructor.name;
  throw new SetupError(`\`resolvers\` takes instances of @Resolver classes, and ${name} is none.`);
}

/** With the inherited ones. */
function membersOf<Found extends Pick<Member, 'target'>>(
  resolverClass: ClassType,
  declared: Found[],
): Found[] {
  return declared.filter(
    ({ target }) =>
      resolverClass.prototype instanceof (target as ClassType) || target === resolverClass,
  );
}

function fieldsByType(classes: ClassType[]): Map<ClassType, Member[]> {
  const { fieldResolvers, resolverClasses } = getMetadataStorage();
  const byType = new Map<ClassType, Member[]>();
  for (const resolverClass of classes) {
    const added = membersOf(resolverClass, fieldResolvers);
    const declared = resolverClasses.find(({ target }) => target === resolverClass);
    if (added.length === 0 || !declared) continue;
    const type = declared.getObjectType() as ClassType;
    assertIsNoTwin(type, resolverClass);
    byType.set(type, [...(byType.get(type) ?? []), ...added]);
  }
  return byType;
}

function storedFieldsOf(type: ClassType): Member[] {
  const fields = getMetadataStorage().fields.filter(({ target }) => target === type);
  return fields.map((field) => ({ ...field, methodName: field.name }));
}

/** Its fields would be missing from the schema, with no word of why. */
function assertIsNoTwin(type: ClassType, resolverClass: ClassType): void {
  const name = getMetadataStorage().objectTypes.find(({ target }) => target === type)?.name;
  if (!OPEN_TYPES.some((open) => open.name === name && open !== type)) return;
  throw new SetupError(
    `${resolverClass.name} adds fields to a second type named ${name}. Import Kith's, and see ` +
      'that `npm ls kith-identity` shows one copy.',
  );
}

function assertDistinctFields(type: ClassType, fields: Member[]): void {
  assertDistinct(type.name, fields, 'schemaName');
  // A field finds its resolver by the method's name, whatever its name in the schema.
  assertDistinct(type.name, fields, 'methodName');
}

function assertDistinct(type: string, members: Member[], key: 'schemaName' | 'methodName'): void {
  const byName = new Map<string, Member>();
  for (const member of members) {
    const first = byName.get(member[key]);
    if (first) {
      throw new SetupError(
        `${type}.${member[key]} is declared by ${first.target.name}, and again by ` +
          `${member.target.name}. Give the second another name.`,
      );
    }
    byName.set(member[key], member);
  }
}

/** An override keeps the rule of the method that it overrides, whatever it declares itself. */
function assertEachRuleCounts(resolverClass: ClassType): void {
  const { queries, mutations, subscriptions, fieldResolvers, fieldExtensions } =
    getMetadataStorage();
  const declared: Member[] = [...queries, ...mutations, ...subscriptions, ...fieldResolvers];
  for (const { target, fieldName, extensions } of membersOf(resolverClass, fieldExtensions)) {
    const isDeclared = declared.some((it) => it.target === target && it.methodName === fieldName);
    if (isDeclared || !('access' in extensions)) continue;
    throw new SetupError(
      `${target.name}.${fieldName} has an access rule, which counts only beside @Query, @Mutation or @Stream. Move it there.`,
    );
  }
}

function assertOneRuleAtMost({ target, methodName, schemaName }: Member): void {
  const rules = getMetadataStorage().fieldExtensions.filter(
    (it) => it.target === target && it.fieldName === methodName && 'access' in it.extensions,
  );
  if (rules.length > 1)
    throw new SetupError(`${schemaName} has ${rules.length} access rules. Keep one.`);
}
