import type { TypedDocumentNode } from '@apollo/client';
import { Kind, visit, type FieldNode, type SelectionNode, type SelectionSetNode } from 'graphql';
import { useMemo } from 'react';
import type { CustomField, CustomValues } from './field.js';

/** For an operation that gives one User: adds `custom { … }` to it, if there are any fields. */
export function useWithCustom<Data, Variables>(
  document: TypedDocumentNode<Data, Variables>,
  fields: CustomField[],
): TypedDocumentNode<Data, Variables> {
  // The list is a new one whenever the cache is emptied, and a new document would be asked again.
  const names = fields.map(({ name }) => name).join(' ');
  return useMemo(() => {
    if (!names) return document;
    const custom = fieldNode('custom', names.split(' '));
    return visit(document, {
      OperationDefinition(operation) {
        const user = operation.selectionSet.selections[0] as FieldNode;
        const selectionSet = setOf([...user.selectionSet!.selections, custom]);
        return { ...operation, selectionSet: setOf([{ ...user, selectionSet }]) };
      },
    });
  }, [document, names]);
}

/** Of a user who came through `useWithCustom`. The generated types cannot know the field. */
export function customOf(user: { id: string; custom?: CustomValues }): CustomValues {
  return user.custom ?? {};
}

function fieldNode(name: string, inner?: string[]): FieldNode {
  const selectionSet = inner && setOf(inner.map((each) => fieldNode(each)));
  return { kind: Kind.FIELD, name: { kind: Kind.NAME, value: name }, selectionSet };
}

function setOf(selections: SelectionNode[]): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}
