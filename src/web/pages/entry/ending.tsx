import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { useEntryPath } from './paths.js';
import { StepTitle } from './step-title.js';

export type EndingKind = 'reset' | 'revert' | 'dead' | 'incomplete';

/** A last page, from which the way leads to signing in. */
export function Ending({ kind }: { kind: EndingKind }): ReactNode {
  const t = useTranslations('signIn.ending');
  const entryPath = useEntryPath();
  const onward = useRef<HTMLAnchorElement>(null);
  const isSuccess = kind === 'reset' || kind === 'revert';
  useEffect(() => onward.current?.focus(), []);
  return (
    <>
      <StepTitle icon={isSuccess ? 'check' : 'warning'} title={t(`${kind}.title`)}>
        {t(`${kind}.about`)}
      </StepTitle>
      <Link ref={onward} className="button primary" href={entryPath('sign-in')}>
        {t('signIn')}
      </Link>
    </>
  );
}
