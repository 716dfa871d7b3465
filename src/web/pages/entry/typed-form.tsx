import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { SignInWithPasswordDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Form, SelectField, SubmitButton, TextField, type Values } from '../ui/form.js';
import { useAttempts } from './attempt.js';
import { channelOf } from './channel.js';
import { IdentifierField } from './fields.js';
import type { Method } from './last-method.js';
import { useMailedReturnTo } from './mailed-return-to.js';
import { sendMessage, type SentMessage } from './message-step.js';
import { useLastUsedMark } from './method-button.js';
import { hasAutofill, identifiersOf, type Offer, type TypedMethod } from './offer.js';
import { useEntryPath } from './paths.js';

const ACCEPTS = { password: 'any', code: 'address', link: 'email' } as const;

export interface Typed {
  method: TypedMethod;
  identifier: string;
}

interface TypedFormProps {
  offer: Offer;
  typed: Typed;
  lastUsed?: Method;
  takesFocus: boolean;
  onChange: (typed: Typed) => void;
  onSent: (message: SentMessage) => void;
}

/** The form for a password, a code or a link, and the choice between them. */
export function TypedForm(props: TypedFormProps): ReactNode {
  const { offer, typed, lastUsed, takesFocus, onChange, onSent } = props;
  const { method, identifier } = typed;
  const t = useTranslations('signIn.panel');
  const site = useSite();
  const client = useApolloClient();
  const entryPath = useEntryPath();
  const mailedReturnTo = useMailedReturnTo();
  const { attempt } = useAttempts();
  const mark = useLastUsedMark(method === lastUsed);
  const own = offer.owner && identifiersOf(offer.owner, method, site);
  const others = offer.typed.filter((other) => other !== method);

  async function submit(values: Values): Promise<void> {
    const to = values.text(method === 'link' ? 'email' : 'identifier');
    if (method !== 'password') {
      const returnTo = method === 'link' ? await mailedReturnTo() : undefined;
      return onSent(await sendMessage(client, { method, to, returnTo }));
    }
    const variables = { identifier: to, password: values.text('password') };
    await attempt({
      method,
      send: () => client.mutate({ mutation: SignInWithPasswordDocument, variables }),
    });
  }

  function labelOf(other: TypedMethod): string {
    if (other !== 'code') return t(`choose.${other}`);
    const recipients = offer.owner ? identifiersOf(offer.owner, other, site) : [identifier];
    return t(`choose.code.${site.smsEnabled ? channelOf(recipients) : 'email'}`);
  }

  return (
    <Form key={method} onSubmit={submit}>
      {!own ? (
        <IdentifierField
          accepts={ACCEPTS[method]}
          value={identifier}
          onChange={(event) => onChange({ method, identifier: event.target.value })}
          autoComplete={hasAutofill(offer) ? 'username webauthn' : 'username'}
          autoFocus={takesFocus}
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
          hint={
            !own && (
              <Link className="entry-forgot" href={entryPath('reset')}>
                {t('forgot')}
              </Link>
            )
          }
          type="password"
          dir="ltr"
          autoComplete="current-password"
          autoFocus={Boolean(own)}
          required
        />
      )}
      <SubmitButton {...mark.props}>
        {t(`submit.${method}`)}
        {mark.badge}
      </SubmitButton>
      {others.length > 0 && (
        <div className="entry-links">
          {others.map((other) => (
            <Button
              key={other}
              variant="quiet"
              onClick={() => onChange({ method: other, identifier })}
            >
              {labelOf(other)}
            </Button>
          ))}
        </div>
      )}
    </Form>
  );
}
