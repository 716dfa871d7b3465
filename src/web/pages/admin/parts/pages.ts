/** A look-up of names takes at most 100 ids, so each page of a long list makes its own. */
export function inPages<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, page) =>
    items.slice(page * size, (page + 1) * size),
  );
}
