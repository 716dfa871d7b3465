import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { CustomControls } from '../custom/controls.js';
import { changedAmong } from '../custom/draft.js';
import { isOwners, needsValue, pathOf } from '../custom/field.js';
import { useSite } from '../shell/site.js';
import { Button } from '../ui/button.js';
import { Form, SubmitButton } from '../ui/form.js';
import { ReferralCodeField, TermsCheckbox } from './fields.js';
import { refusedDetail, type SignupDraft } from './signup-draft.js';
import { addressTag, StepTitle } from './step-title.js';

interface DetailsStepProps {
  /** Shown, since it may not be the one that the person meant. */
  address?: string;
  given: SignupDraft;
  refusal: unknown;
  onSubmit: (signup: SignupDraft) => Promise<void>;
  onBack: () => void;
}

/** Asks at once for all that a new account needs, since Kith names only the first thing missing. */
export function DetailsStep(props: DetailsStepProps): ReactNode {
  const { address, given, refusal, onSubmit, onBack } = props;
  const t = useTranslations('signIn.detailsStep');
  const site = useSite();
  const [signup, setSignup] = useState(given);
  const controls = useRef<HTMLDivElement>(null);
  const refused = refusedDetail(refusal, site.userFields);

  // What was filled in before is shown too, since it may yet be refused.
  const filled = changedAmong(site.userFields, { typed: given.typed ?? {} });
  const fields = site.userFields
    .filter(isOwners)
    .filter((field) => needsValue(field) || filled.includes(field));
  const asksCode = site.signup === 'referral' || refused === 'referralCode';
  const asksTerms = refused === 'acceptTerms' || Boolean(site.termsVersion && !given.acceptTerms);
  // To lack what was never asked for is no mistake.
  const isMistake =
    refused === 'referralCode'
      ? Boolean(given.referralCode)
      : filled.some((field) => pathOf(field) === refused);

  useEffect(() => {
    if (!isMistake) controls.current?.querySelector<HTMLElement>('[name]')?.focus();
  }, [isMistake]);

  return (
    <>
      <StepTitle icon="newcomer" title={t('title')}>
        {address ? t.rich('aboutAddress', { to: address, address: addressTag }) : t('about')}
      </StepTitle>
      <Form
        refusal={isMistake ? refusal : undefined}
        onSubmit={() => onSubmit(asksTerms ? { ...signup, acceptTerms: true } : signup)}
      >
        <div ref={controls} className="stack entry-details">
          {asksCode && (
            <ReferralCodeField
              value={signup.referralCode ?? ''}
              onChange={({ target }) => setSignup({ ...signup, referralCode: target.value })}
            />
          )}
          <CustomControls
            fields={fields}
            draft={{
              typed: signup.typed ?? {},
              onChange: (typed) => setSignup({ ...signup, typed }),
            }}
          />
          {asksTerms && <TermsCheckbox required />}
        </div>
        <SubmitButton>{t('create')}</SubmitButton>
        <Button variant="quiet" onClick={onBack}>
          {address ? t('otherAddress') : t('back')}
        </Button>
      </Form>
    </>
  );
}
