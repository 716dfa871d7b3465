import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Icon, type IconName } from './icon.js';
import { useProblemOf } from './problems.js';

type Tone = 'neutral' | 'success' | 'warning' | 'danger';

interface Parent {
  children?: ReactNode;
}

/** A page's heading, which is also the title of its tab. */
export function PageTitle({ title, children }: Parent & { title: string }): ReactNode {
  return (
    <div className="page-title">
      <title>{title}</title>
      <h1 dir="auto">{title}</h1>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

export function Card({
  title,
  about,
  action,
  children,
}: Parent & { title?: string; about?: ReactNode; action?: ReactNode }): ReactNode {
  return (
    <section className="card stack" aria-label={title}>
      {title && (
        <div className="card-head">
          <div>
            <h2>{title}</h2>
            {about && <p className="muted">{about}</p>}
          </div>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

export function Notice({ tone = 'neutral', children }: Parent & { tone?: Tone }): ReactNode {
  return (
    <div className={`notice ${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}

export function Badge({ tone = 'neutral', children }: Parent & { tone?: Tone }): ReactNode {
  return <span className={`badge ${tone}`}>{children}</span>;
}

export function List({
  empty,
  emptyIcon = 'tray',
  children,
}: {
  empty: string;
  emptyIcon?: IconName;
  children: ReactNode[];
}): ReactNode {
  if (children.length > 0) return <ul className="list">{children}</ul>;
  return (
    <p className="empty">
      <Icon name={emptyIcon} />
      {empty}
    </p>
  );
}

/** An item of a List. Its children go at the end of the line. */
export function Row({
  icon,
  title,
  detail,
  children,
}: Parent & { icon?: IconName; title: ReactNode; detail?: ReactNode }): ReactNode {
  return (
    <li>
      {icon && (
        <span className="row-icon">
          <Icon name={icon} />
        </span>
      )}
      <div className="row-text">
        <div>{title}</div>
        {detail && <div className="muted small">{detail}</div>}
      </div>
      {children && <div className="actions">{children}</div>}
    </li>
  );
}

export function Stat({ label, children }: Parent & { label: string }): ReactNode {
  return (
    <div className="stat">
      <div className="muted small">{label}</div>
      <strong>{children}</strong>
    </div>
  );
}

/** Stands in for a query's data until that has come, or says why it did not. */
export function Pending({ error }: { error?: unknown }): ReactNode {
  const t = useTranslations('common');
  const problemOf = useProblemOf();
  if (error) return <Notice tone="danger">{problemOf(error).message}</Notice>;
  return <div className="spinner" role="status" aria-label={t('loading')} />;
}
