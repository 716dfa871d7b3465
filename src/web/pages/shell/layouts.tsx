import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link, useLocation } from 'wouter';
import { Icon, type IconName } from '../ui/icon.js';
import { bdi } from '../ui/language.js';
import { Notice } from '../ui/surfaces.js';
import { Brand } from './brand.js';
import { LanguageSwitch } from './language-switch.js';
import { useSite, useViewer } from './site.js';
import { ViewerBar } from './viewer-bar.js';
import { useWayBack } from './way-back.js';

const STAFF_PERMISSIONS = ['view_users', 'view_reports', 'manage_system'];

/** One narrow card, for signing in and up. The brand links to `home`. */
export function EntryLayout({ home, children }: { home: string; children: ReactNode }): ReactNode {
  return (
    <div className="entry">
      <header>
        <Brand home={home} />
      </header>
      <main className="card stack">{children}</main>
      <footer>
        <LanguageSwitch />
      </footer>
    </div>
  );
}

/** `sections` go from the first, which is the home of this part. */
export function SignedInLayout({
  sections,
  children,
}: {
  sections: { path: string; label: string; icon?: IconName }[];
  children: ReactNode;
}): ReactNode {
  const t = useTranslations('common');
  const [path] = useLocation();
  const isStaff = useViewer().permissions.some((name) => STAFF_PERMISSIONS.includes(name));
  const wayBack = useWayBack();
  const current = sections.findLast((section) => path.startsWith(section.path));
  return (
    <div className="signed-in">
      <header>
        <a className="skip" href="#content">
          {t('header.skip')}
        </a>
        <Brand home="/account" />
        <LanguageSwitch />
        <div className="actions">
          {wayBack.url && <WayBackLink url={wayBack.url} />}
          {path.startsWith('/admin') ? (
            <Link className="button quiet" href="/account">
              {t('header.account')}
            </Link>
          ) : (
            isStaff && (
              <Link className="button quiet" href="/admin">
                {t('header.admin')}
              </Link>
            )
          )}
        </div>
        <ViewerBar />
      </header>
      <nav aria-label={t('header.sections')}>
        {sections.map((section) => (
          <Link
            key={section.path}
            href={section.path}
            aria-current={section === current ? 'page' : undefined}
          >
            {section.icon && <Icon name={section.icon} />}
            {section.label}
          </Link>
        ))}
      </nav>
      <main id="content" className="stack">
        {wayBack.isRefused && <Notice tone="warning">{t('returnTo.refused')}</Notice>}
        {children}
      </main>
    </div>
  );
}

function WayBackLink({ url }: { url: string }): ReactNode {
  const t = useTranslations('common.returnTo');
  const { appName } = useSite();
  const { protocol, host } = new URL(url);
  // The host of a native app's address, such as capacitor://localhost, tells a user nothing.
  const name = protocol.startsWith('http') ? host : appName;
  return (
    <a className="button quiet way-back" href={url}>
      <Icon name="back" />
      <span>{t.rich('back', { name, bdi })}</span>
    </a>
  );
}
