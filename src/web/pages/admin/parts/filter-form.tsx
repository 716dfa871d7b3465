import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useSearchParams } from 'wouter';
import { useQueryParameters } from '../../shell/query.js';
import { Button } from '../../ui/button.js';

/** Keeps its fields in the URL under their names. A choice applies at once, and text on Enter. */
export function FilterForm({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('console.filterForm');
  const [, setParams] = useSearchParams();
  const query = useQueryParameters().toString();
  const form = useRef<HTMLFormElement>(null);

  // Back, Forward and Clear change the URL, and new fields would drop the keyboard's focus.
  useEffect(() => {
    const wanted = new URLSearchParams(query);
    form.current
      ?.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')
      .forEach((control) => {
        control.value = wanted.get(control.name) ?? '';
      });
  }, [query]);

  function apply(element: HTMLFormElement): void {
    const next = new URLSearchParams();
    new FormData(element).forEach((value, name) => {
      if (typeof value === 'string' && value.trim()) next.set(name, value.trim());
    });
    setParams(next);
  }

  return (
    <form
      ref={form}
      role="search"
      className="admin-filters"
      onChange={({ target, currentTarget }) => {
        if (target instanceof HTMLSelectElement) apply(currentTarget);
      }}
      onSubmit={(event) => {
        event.preventDefault();
        apply(event.currentTarget);
      }}
    >
      {children}
      <div className="actions">
        <Button type="submit">{t('apply')}</Button>
        {query && (
          <Button variant="quiet" onClick={() => setParams({})}>
            {t('clear')}
          </Button>
        )}
      </div>
    </form>
  );
}
