import { useEffect, useRef, useState, type ComponentProps, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslations } from 'use-intl';
import { Button } from './button.js';
import { Icon } from './icon.js';

/** With a button that shows what was typed, until the form is submitted. */
export function PasswordInput(input: ComponentProps<'input'>): ReactNode {
  const t = useTranslations('common');
  const [isShown, setShown] = useState(false);
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    const form = button.current?.form;
    // At once: a password manager saves only what is a password field as the form is sent.
    const hide = (): void => flushSync(() => setShown(false));
    form?.addEventListener('submit', hide);
    return () => form?.removeEventListener('submit', hide);
  }, []);

  return (
    <div className="password-input" dir={input.dir}>
      {/* Shown as text, it must not reach a spelling service. */}
      <input
        autoCapitalize="none"
        autoCorrect="off"
        spellCheck={false}
        {...input}
        type={isShown ? 'text' : 'password'}
      />
      <Button
        ref={button}
        variant="quiet"
        aria-controls={input.id}
        onClick={() => setShown(!isShown)}
      >
        <Icon name={isShown ? 'hide' : 'show'} />
        <span className="visually-hidden">{isShown ? t('hidePassword') : t('showPassword')}</span>
      </Button>
    </div>
  );
}
