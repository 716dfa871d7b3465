import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { ActionButton } from './button.js';
import { Icon } from './icon.js';

export function Copyable({ text }: { text: string }): ReactNode {
  return (
    <div className="copyable">
      <code dir="ltr">{text}</code>
      <CopyButton text={text} />
    </div>
  );
}

export function CopyButton({ text }: { text: string }): ReactNode {
  const t = useTranslations('common');
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    await navigator.clipboard.writeText(text);
    setCopied(text);
  };
  return (
    <ActionButton action={copy} aria-live="polite">
      <Icon name={copied === text ? 'check' : 'copy'} />
      {copied === text ? t('copied') : t('copy')}
    </ActionButton>
  );
}
