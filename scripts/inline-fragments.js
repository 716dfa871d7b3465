// For graphql-codegen: writes a fragment's fields out where it is spread. The pages' operations then
// do not name its type, and so hold whatever FEDERATION_TYPE_PREFIX calls it.
import { buildASTSchema, Kind, TypeInfo, visit, visitWithTypeInfo } from 'graphql';

export function transform({ schema, documents }) {
  const fragments = documents
    .flatMap(({ document }) => document.definitions)
    .filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION);
  const types = new TypeInfo(buildASTSchema(schema, { assumeValidSDL: true }));

  function writtenOut(selection) {
    if (selection.kind !== Kind.FRAGMENT_SPREAD || selection.directives.length > 0)
      return selection;
    const fragment = fragments.find(({ name }) => name.value === selection.name.value);
    const alwaysApplies = fragment?.typeCondition.name.value === types.getParentType()?.name;
    return alwaysApplies ? fragment.selectionSet.selections.flatMap(writtenOut) : selection;
  }

  const visitor = visitWithTypeInfo(types, {
    SelectionSet: (set) => ({ ...set, selections: set.selections.flatMap(writtenOut) }),
  });
  return documents.map((file) => ({ ...file, document: visit(file.document, visitor) }));
}
