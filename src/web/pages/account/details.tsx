import { Fragment, type ReactNode } from 'react';

/** Short facts on one line, each in its own direction. Absent ones are left out. */
export function Details({ parts }: { parts: (string | false | null | undefined)[] }): ReactNode {
  return parts.filter(Boolean).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <span className="separator">&nbsp;| </span>}
      <bdi>{part}</bdi>
    </Fragment>
  ));
}
