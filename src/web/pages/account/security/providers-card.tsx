import { useMutation } from '@apollo/client/react';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  leaveForProvider,
  providerLabel,
  takeProviderReturn,
} from '../../entry/provider-redirect.js';
import {
  LinkOwnProviderDocument,
  UnlinkOwnProviderDocument,
  type OwnSecurityFragment,
  type ProviderInput,
} from '../../generated/operations.js';
import { useSite } from '../../shell/site.js';
import { useAction } from '../../ui/action.js';
import { ActionButton } from '../../ui/button.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Card, Notice, Row } from '../../ui/surfaces.js';
import { ConfirmButton } from '../confirm-button.js';
import { THEN_REFRESH } from './refresh.js';

export function ProvidersCard({ accounts }: Pick<OwnSecurityFragment, 'accounts'>): ReactNode {
  const t = useTranslations('account.providers');
  const formats = useFormats();
  const { providers, redirectProviders } = useSite();
  const [link] = useMutation(LinkOwnProviderDocument, THEN_REFRESH);
  const [unlink] = useMutation(UnlinkOwnProviderDocument, THEN_REFRESH);
  const linking = useAction();
  const offered = redirectProviders.filter(
    (name) => providers.includes(name) && !accounts.some(({ provider }) => provider === name),
  );

  const finishLinking = useEffectEvent(() => {
    let input: ProviderInput | undefined;
    void linking.run(async () => {
      // The answer is given once, and this runs again after a fresh sign-in.
      input ??= takeProviderReturn('link');
      if (input) await link({ variables: { input } });
    });
  });
  useEffect(() => finishLinking(), []);

  if (accounts.length + offered.length === 0) return null;
  return (
    <Card title={t('title')} about={t('about')}>
      {linking.problem && <Notice tone="danger">{linking.problem.message}</Notice>}
      <ul className="list">
        {accounts.map(({ provider, email, createdAt }) => (
          <Row
            key={provider}
            title={providerLabel(provider)}
            detail={
              <Remarks>
                {email}
                {t('linked', { date: formats.date(createdAt) })}
              </Remarks>
            }
          >
            <ConfirmButton
              label={t('unlink')}
              question={t('question', { name: providerLabel(provider) })}
              action={() => unlink({ variables: { provider } })}
            >
              <p>{t('warning')}</p>
            </ConfirmButton>
          </Row>
        ))}
        {offered.map((provider) => (
          <Row key={provider} title={providerLabel(provider)} detail={t('notLinked')}>
            <ActionButton action={() => leaveForProvider(provider, 'link')}>
              {t('link')}
            </ActionButton>
          </Row>
        ))}
      </ul>
    </Card>
  );
}
