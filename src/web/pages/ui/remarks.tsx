import { Children, type ReactNode } from 'react';

/** Short remarks on one line. Each has a direction of its own, and wraps as a whole. */
export function Remarks({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="remarks">
      {Children.map(children, (child) => child && <bdi>{child}</bdi>)}
    </span>
  );
}
