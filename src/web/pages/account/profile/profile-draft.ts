import { useState, type ChangeEvent } from 'react';
import type { UpdateProfileInput } from '../../generated/operations.js';

type Tree = Record<string, unknown>;
type TextControl = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export interface ProfileDraft {
  /** The props of a control for a path, such as `profile.address.city`. */
  text(path: string): {
    name: string;
    value: string;
    onChange: (event: ChangeEvent<TextControl>) => void;
  };
  flag(path: string): {
    name: string;
    checked: boolean;
    onChange: (event: ChangeEvent<HTMLInputElement>) => void;
  };
  isEdited: boolean;
  /** Only what was edited, so that a change made elsewhere meanwhile is not undone. */
  input(): UpdateProfileInput;
  clear(): void;
}

/** Holds edits over the stored profile, by the paths that User and UpdateProfileInput share. */
export function useProfileDraft(user: object): ProfileDraft {
  const [edits, setEdits] = useState<Record<string, string | boolean>>({});
  const edit = (path: string, value: string | boolean): void =>
    setEdits((earlier) => ({ ...earlier, [path]: value }));
  const shown = (path: string): string | boolean => edits[path] ?? storedAt(user, path);
  const changes = Object.entries(edits).filter(([path, value]) => value !== storedAt(user, path));

  return {
    text: (name) => ({
      name,
      value: String(shown(name)),
      onChange: ({ target }) => edit(name, target.value),
    }),
    flag: (name) => ({
      name,
      checked: shown(name) === true,
      onChange: ({ target }) => edit(name, target.checked),
    }),
    isEdited: changes.length > 0,
    input() {
      const input: Tree = {};
      for (const [path, value] of changes) setAt(input, path, value === '' ? null : value);
      return input;
    },
    clear: () => setEdits({}),
  };
}

function storedAt(user: object, path: string): string | boolean {
  const value = path.split('.').reduce<unknown>((part, key) => (part as Tree | null)?.[key], user);
  return (value as string | boolean | null | undefined) ?? '';
}

function setAt(tree: Tree, path: string, value: unknown): void {
  const keys = path.split('.');
  const last = keys.pop()!;
  const parent = keys.reduce((part, key) => (part[key] ??= {}) as Tree, tree);
  parent[last] = value;
}
