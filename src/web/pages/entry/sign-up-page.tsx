import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { RegisterDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Form, SubmitButton, TextField } from '../ui/form.js';
import { PageTitle } from '../ui/surfaces.js';
import { IdentifierField } from './fields.js';
import { MessageStep, sendMessage } from './message-step.js';
import { useOffer } from './offer.js';
import { OtherMethods } from './other-methods.js';
import { useEntryPath, useVisitSignup } from './paths.js';
import { SignInFlow } from './sign-in-flow.js';
import { signupInput, type SignupDraft } from './signup-draft.js';
import { SignupFields } from './signup-fields.js';
import { VerifyEmailStep } from './verify-email-step.js';

export function SignUpPage(): ReactNode {
  const t = useTranslations('signIn.signUp');
  const site = useSite();
  const client = useApolloClient();
  const entryPath = useEntryPath();
  const visit = useVisitSignup();
  const [chosen, setChosen] = useState<SignupDraft>({});
  const [address, setAddress] = useState('');
  const [isByPhone, setByPhone] = useState(false);
  const [sentTo, setSentTo] = useState<string>();
  const [refusal, setRefusal] = useState<unknown>();
  const signup = { ...visit, ...chosen };
  const { typed, providers } = useOffer();
  const takesAddress = site.signInMethods.some((method) => method !== 'provider');
  const back = (): void => setSentTo(undefined);

  function backToCorrect(error: unknown): void {
    setRefusal(error);
    back();
  }

  async function send(): Promise<void> {
    setRefusal(undefined);
    // Read on the way by phone too, so that no message is sent for a form with a mistake.
    const input = { ...signupInput(signup, site.userFields), email: address };
    if (isByPhone)
      return setSentTo((await sendMessage(client, { method: 'code', to: address })).to);
    const { data } = await client.mutate({ mutation: RegisterDocument, variables: { input } });
    setSentTo(data!.sent.to);
  }

  function switchAddressKind(): void {
    setByPhone(!isByPhone);
    setAddress('');
  }

  const addressField = isByPhone ? (
    <TextField
      name="identifier"
      label={t('phone')}
      type="tel"
      dir="ltr"
      autoComplete="tel"
      required
      autoFocus
      value={address}
      onChange={(event) => setAddress(event.target.value)}
    />
  ) : (
    <IdentifierField
      accepts="email"
      autoComplete="email"
      value={address}
      onChange={(event) => setAddress(event.target.value)}
    />
  );
  return (
    <>
      <PageTitle title={t('title')}>{visit.referralCode && !sentTo && t('invited')}</PageTitle>
      <SignInFlow signup={signup}>
        {sentTo && isByPhone && (
          <MessageStep message={{ method: 'code', to: sentTo }} onBack={back} />
        )}
        {sentTo && !isByPhone && (
          <VerifyEmailStep email={sentTo} onBack={back} onDetailRefused={backToCorrect} />
        )}
        {!sentTo && (
          <>
            <Form key={String(isByPhone)} onSubmit={send} refusal={refusal}>
              <SignupFields
                signup={signup}
                onChange={(change) => setChosen({ ...chosen, ...change })}
              >
                {takesAddress && addressField}
              </SignupFields>
              {takesAddress && <SubmitButton>{t('next')}</SubmitButton>}
            </Form>
            <OtherMethods
              offer={{ providers, hasPasskey: false, wallets: [] }}
              hasDivider={takesAddress}
            >
              {site.smsEnabled && !site.signupNeedsEmail && typed.includes('code') && (
                <Button onClick={switchAddressKind}>
                  {isByPhone ? t('useEmail') : t('usePhone')}
                </Button>
              )}
            </OtherMethods>
            <p className="entry-foot">
              {t('hasAccount')} <Link href={entryPath('sign-in')}>{t('signIn')}</Link>
            </p>
          </>
        )}
      </SignInFlow>
    </>
  );
}
