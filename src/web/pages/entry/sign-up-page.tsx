import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { Link } from 'wouter';
import { kithErrorOf } from '../../../client/index.js';
import { RegisterDocument } from '../generated/operations.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Form, SubmitButton, TextField } from '../ui/form.js';
import { Icon } from '../ui/icon.js';
import { Problem } from '../ui/problems.js';
import { IdentifierField } from './fields.js';
import { useKeptStep } from './kept-step.js';
import { MessageStep, sendMessage } from './message-step.js';
import { useOffer } from './offer.js';
import { OtherMethods } from './other-methods.js';
import { useEntryPath, useVisitSignup } from './paths.js';
import type { Sent } from './sent-step.js';
import { SignInFlow } from './sign-in-flow.js';
import { SignUpTitle } from './sign-up-title.js';
import { signupInput, type SignupDraft } from './signup-draft.js';
import { SignupFields } from './signup-fields.js';
import { VerifyEmailStep } from './verify-email-step.js';

/** With what the form held, for the way back to it. */
interface SentSignup extends Sent {
  chosen: SignupDraft;
  isByPhone: boolean;
}

export function SignUpPage(): ReactNode {
  const t = useTranslations('signIn.signUp');
  const site = useSite();
  const client = useApolloClient();
  const entryPath = useEntryPath();
  const visit = useVisitSignup();
  const [sent, setSent] = useKeptStep<SentSignup>('sign-up');
  const [chosen, setChosen] = useState<SignupDraft>(sent?.chosen ?? {});
  const [address, setAddress] = useState(sent?.to ?? '');
  const [isByPhone, setByPhone] = useState(sent?.isByPhone ?? false);
  const [refusal, setRefusal] = useState<unknown>();
  const signup = { ...visit, ...chosen };
  const { typed, providers } = useOffer();
  const takesAddress = site.signInMethods.some((method) => method !== 'provider');
  const keep = ({ to, expiresAt }: Sent): void => setSent({ to, expiresAt, chosen, isByPhone });
  const back = (): void => setSent(undefined);

  function backToCorrect(error: unknown): void {
    setRefusal(error);
    back();
  }

  async function send(): Promise<void> {
    setRefusal(undefined);
    // Read on the way by phone too, so that no message is sent for a form with a mistake.
    const input = { ...signupInput(signup, site.userFields), email: address };
    if (isByPhone) return keep(await sendMessage(client, { method: 'code', to: address }));
    const { data } = await client.mutate({ mutation: RegisterDocument, variables: { input } });
    keep(data!.sent);
  }

  /** The lists of domains are not public, so this names the one that was typed. */
  function nameRefusedDomain(error: unknown): never {
    const known = kithErrorOf(error);
    if (known?.code !== 'SIGNUP_REFUSED' || known.field !== 'email') throw error;
    const domain = address.slice(address.lastIndexOf('@') + 1).trim();
    const key = site.signupNeedsEmail ? 'domainNotListed' : 'domainBlocked';
    throw new Problem(t(key, { domain }), 'email');
  }

  function switchAddressKind(): void {
    setByPhone(!isByPhone);
    setAddress('');
  }

  const addressField = isByPhone ? (
    <TextField
      name="identifier"
      label={t('phone')}
      hint={t('required')}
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
      hint={t('required')}
      autoComplete="email"
      value={address}
      onChange={(event) => setAddress(event.target.value)}
    />
  );
  return (
    <SignInFlow signup={signup} onStartOver={back}>
      {sent && isByPhone && (
        <MessageStep
          message={{ method: 'code', to: sent.to }}
          isSignUp
          onResent={keep}
          onBack={back}
        />
      )}
      {sent && !isByPhone && (
        <VerifyEmailStep
          email={sent.to}
          onResent={keep}
          onBack={back}
          onDetailRefused={backToCorrect}
        />
      )}
      {!sent && (
        <>
          <SignUpTitle referralCode={visit.referralCode} />
          <Form
            key={String(isByPhone)}
            onSubmit={() => send().catch(nameRefusedDomain)}
            refusal={refusal}
          >
            <SignupFields
              signup={signup}
              onChange={(change) => setChosen({ ...chosen, ...change })}
            >
              {takesAddress && addressField}
            </SignupFields>
            {takesAddress && <SubmitButton>{t('next')}</SubmitButton>}
          </Form>
          <OtherMethods
            offer={{ typed, providers, hasPasskey: false, wallets: [] }}
            divider={takesAddress ? 'above' : undefined}
          >
            {site.smsEnabled && !site.signupNeedsEmail && typed.includes('code') && (
              <Button onClick={switchAddressKind}>
                <Icon name={isByPhone ? 'mail' : 'phone'} />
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
  );
}
