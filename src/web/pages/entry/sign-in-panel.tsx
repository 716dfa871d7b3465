import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { SignInWithPasswordDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Form, SelectField, SubmitButton, TextField, type Values } from '../ui/form.js';
import { useAttempts } from './attempt.js';
import { IdentifierField } from './fields.js';
import { useMailedReturnTo } from './mailed-return-to.js';
import { MessageStep, sendMessage, type Message } from './message-step.js';
import { identifiersOf, type Offer, type TypedMethod } from './offer.js';
import { OtherMethods } from './other-methods.js';
import { useEntryPath } from './paths.js';

const ACCEPTS = { password: 'any', code: 'address', link: 'email' } as const;

/** Every way to sign in that `offer` holds. It goes inside a SignInFlow. */
export function SignInPanel({
  offer,
  onLinkOpened,
}: {
  offer: Offer;
  onLinkOpened?: () => void;
}): ReactNode {
  const t = useTranslations('signIn.panel');
  const site = useSite();
  const client = useApolloClient();
  const entryPath = useEntryPath();
  const mailedReturnTo = useMailedReturnTo();
  const { attempt } = useAttempts();
  const [method, setMethod] = useState<TypedMethod | undefined>(offer.typed[0]);
  const [typed, setTyped] = useState('');
  const [message, setMessage] = useState<Message>();

  if (message)
    return <MessageStep {...{ message, onLinkOpened }} onBack={() => setMessage(undefined)} />;
  if (!method) return <OtherMethods offer={offer} />;

  const own = offer.owner && identifiersOf(offer.owner, method, site);
  const submit = async (values: Values): Promise<void> => {
    const identifier = values.text(method === 'link' ? 'email' : 'identifier');
    if (method !== 'password') {
      const returnTo = method === 'link' ? await mailedReturnTo() : undefined;
      return setMessage(await sendMessage(client, { method, to: identifier, returnTo }));
    }
    const variables = { identifier, password: values.text('password') };
    await attempt(() => client.mutate({ mutation: SignInWithPasswordDocument, variables }));
  };

  return (
    <>
      <Form key={method} onSubmit={submit}>
        {!own ? (
          <IdentifierField
            accepts={ACCEPTS[method]}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            autoFocus
          />
        ) : own.length === 1 ? (
          <IdentifierField accepts={ACCEPTS[method]} value={own[0]} readOnly />
        ) : (
          <SelectField name="identifier" label={t('sendTo')} dir="ltr">
            {own.map((address) => (
              <option key={address}>{address}</option>
            ))}
          </SelectField>
        )}
        {method === 'password' && (
          <TextField
            name="password"
            label={t('password')}
            hint={!own && <Link href={entryPath('reset')}>{t('forgot')}</Link>}
            type="password"
            dir="ltr"
            autoComplete="current-password"
            autoFocus={Boolean(own)}
            required
          />
        )}
        <SubmitButton>{t(`submit.${method}`)}</SubmitButton>
        {offer.typed.length > 1 && (
          <div className="entry-links">
            {offer.typed
              .filter((other) => other !== method)
              .map((other) => (
                <Button key={other} variant="quiet" onClick={() => setMethod(other)}>
                  {t(`choose.${other}`)}
                </Button>
              ))}
          </div>
        )}
      </Form>
      <OtherMethods offer={offer} hasDivider />
    </>
  );
}
