import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton, Button } from '../ui/button.js';
import { Notice } from '../ui/surfaces.js';
import { channelOf } from './channel.js';
import { addressTag, StepTitle } from './step-title.js';

/** The reply to a request for a code or a link. */
export interface Sent {
  to: string;
  expiresAt: string;
}

interface SentStepProps {
  what: 'code' | 'codeIfKnown' | 'link' | 'reset';
  to: string;
  resend: () => Promise<unknown>;
  onBack: () => void;
  children?: ReactNode;
}

/** Says where a message went, around the form that takes its code. */
export function SentStep({ what, to, resend, onBack, children }: SentStepProps): ReactNode {
  const t = useTranslations('signIn.sentStep');
  const [isResent, setResent] = useState(false);
  const channel = channelOf([to]);
  async function sendAgain(): Promise<void> {
    setResent(false);
    await resend();
    setResent(true);
  }
  return (
    <>
      <StepTitle icon={channel === 'sms' ? 'phone' : 'mail'} title={t(`title.${channel}`)}>
        {t.rich(what, { to, address: addressTag })}
      </StepTitle>
      {children}
      {isResent && <Notice tone="success">{t('resent')}</Notice>}
      <div className="entry-links">
        <Button variant="quiet" onClick={onBack}>
          {t('back')}
        </Button>
        <ActionButton variant="quiet" action={sendAgain}>
          {t('resend')}
        </ActionButton>
      </div>
    </>
  );
}
