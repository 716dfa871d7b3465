import { useEffect, useRef, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Icon, type IconName } from '../ui/icon.js';
import { PageTitle } from '../ui/surfaces.js';
import { isEntryPath } from './paths.js';

interface StepTitleProps {
  icon: IconName;
  title: string;
  children?: ReactNode;
}

/** Heads a step: as the page's title, or below that of the dialog for signing in again. */
export function StepTitle({ icon, title, children }: StepTitleProps): ReactNode {
  const [path] = useLocation();
  const head = useRef<HTMLDivElement>(null);
  // The button that led here is gone, and this step may have no field to take the focus.
  useEffect(() => {
    if (document.activeElement === document.body) head.current?.focus();
  }, []);
  return (
    <div ref={head} className="entry-step" role="status" tabIndex={-1}>
      <span className="entry-emblem">
        <Icon name={icon} />
      </span>
      {isEntryPath(path) ? <PageTitle title={title} /> : <h3>{title}</h3>}
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

/** For `t.rich`: an email or a phone number within a sentence. */
export function addressTag(text: ReactNode): ReactNode {
  return (
    <strong>
      <bdi dir="ltr">{text}</bdi>
    </strong>
  );
}
