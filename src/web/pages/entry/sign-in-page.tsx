import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link, useSearchParams } from 'wouter';
import { KITH_URL } from '../../base-path.js';
import { useSite } from '../shell/site.js';
import { bdi } from '../ui/language.js';
import { Notice, PageTitle } from '../ui/surfaces.js';
import { useOffer, type Offer } from './offer.js';
import { useEntryPath, useNextPath, useVisitSignup } from './paths.js';
import { SignInFlow } from './sign-in-flow.js';
import { SignInPanel } from './sign-in-panel.js';
import type { Typed } from './typed-form.js';

export function SignInPage(): ReactNode {
  const t = useTranslations('signIn.page');
  const { appName, signup } = useSite();
  const offer = useOffer();
  const entryPath = useEntryPath();
  const [query] = useSearchParams();
  const visit = useVisitSignup();
  const devAdmin = useDevAdmin(offer);
  const canSignUp = signup !== 'invite';

  const head = (
    <>
      <PageTitle title={t('title')}>{t.rich('about', { appName, bdi })}</PageTitle>
      {query.has('deleted') && <Notice tone="success">{t('deleted')}</Notice>}
    </>
  );
  const foot = canSignUp && (
    <p className="entry-foot">
      {t('isNew')} <Link href={entryPath('sign-up')}>{t('signUp')}</Link>
    </p>
  );
  return (
    <SignInFlow signup={canSignUp ? visit : undefined}>
      <SignInPanel offer={offer} opening={devAdmin} head={head} foot={foot} />
      {devAdmin && <Notice>{t.rich('devAdmin', { link: inboxLink })}</Notice>}
    </SignInFlow>
  );
}

/** On the way to the console of `kith dev`, whose admin has no password. */
function useDevAdmin({ typed }: Offer): Typed | undefined {
  const { devAdminEmail } = useSite();
  const isForConsole = useNextPath()?.startsWith('/admin');
  const method = typed.find((it) => it !== 'password');
  return devAdminEmail && isForConsole && method
    ? { method, identifier: devAdminEmail }
    : undefined;
}

function inboxLink(text: ReactNode): ReactNode {
  return (
    <a href={`${KITH_URL}/dev/inbox`} target="_blank" rel="noreferrer">
      {text}
    </a>
  );
}
