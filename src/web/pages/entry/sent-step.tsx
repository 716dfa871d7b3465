import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton, Button } from '../ui/button.js';
import { Notice } from '../ui/surfaces.js';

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
  async function sendAgain(): Promise<void> {
    setResent(false);
    await resend();
    setResent(true);
  }
  return (
    <>
      <p role="status">
        {t.rich(what, {
          to,
          address: (text) => (
            <strong>
              <bdi dir="ltr">{text}</bdi>
            </strong>
          ),
        })}
      </p>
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
