import { useId, type ComponentProps, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { Action } from '../ui/action.js';
import { Button } from '../ui/button.js';

interface MethodButtonProps {
  icon: ReactNode;
  isLastUsed: boolean;
  action: Action;
  work: () => Promise<unknown>;
  children: ReactNode;
}

/** A way to sign in that needs nothing typed. The last one used takes the focus. */
export function MethodButton(props: MethodButtonProps): ReactNode {
  const { icon, isLastUsed, action, work, children } = props;
  const { run, isBusy, problem } = action;
  const mark = useLastUsedMark(isLastUsed);
  return (
    <>
      <Button {...mark.props} autoFocus={isLastUsed} isBusy={isBusy} onClick={() => void run(work)}>
        {!isBusy && icon}
        {children}
        {mark.badge}
      </Button>
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
    </>
  );
}

/** A badge for a button. It is read out as the description, and so leaves the name alone. */
export function useLastUsedMark(isLastUsed: boolean): {
  props?: ComponentProps<'button'>;
  badge?: ReactNode;
} {
  const t = useTranslations('signIn.panel');
  const id = useId();
  if (!isLastUsed) return {};
  return {
    props: { 'aria-describedby': id },
    badge: (
      <span id={id} className="entry-last" aria-hidden>
        {t('lastUsed')}
      </span>
    ),
  };
}
