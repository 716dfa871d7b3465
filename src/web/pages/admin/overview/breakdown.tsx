import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { AdminCountFragment } from '../../generated/operations.js';
import { useFormats, useLanguage } from '../../ui/language.js';
import { Card } from '../../ui/surfaces.js';
import { useMay } from '../parts/permissions.js';

interface BreakdownProps {
  title: string;
  counts: AdminCountFragment[];
  /** What each count is a share of. */
  whole: number;
  nameOf: (key: string) => string;
  /** The parameter of the user list that picks the users of a key. */
  filter: string;
}

export function Breakdown({ title, counts, whole, nameOf, filter }: BreakdownProps): ReactNode {
  const formats = useFormats();
  const [language] = useLanguage();
  const mayList = useMay()('view_users');
  return (
    <Card title={title}>
      <ul className="overview-breakdown">
        {counts.map(({ key, count }) => {
          const share = count / Math.max(1, whole);
          const list = `/admin/users?${new URLSearchParams({ [filter]: key }).toString()}`;
          return (
            <li key={key}>
              {mayList ? <Link href={list}>{nameOf(key)}</Link> : <span>{nameOf(key)}</span>}
              <strong>{formats.number(count)}</strong>
              <span className="muted">{share.toLocaleString(language, { style: 'percent' })}</span>
              <svg aria-hidden>
                <rect width={`${100 * share}%`} height="100%" />
              </svg>
            </li>
          );
        })}
      </ul>
    </Card>
  );
}
