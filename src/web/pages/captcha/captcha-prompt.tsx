import type { ReactNode } from 'react';
import { AltchaStatus } from './altcha-status.js';
import { useFirstQuestion } from './questions.js';
import { TurnstileDialog } from './turnstile-dialog.js';
import './captcha.css';

/** Gets the answer whenever Kith asks any request for a captcha. */
export function CaptchaPrompt(): ReactNode {
  const question = useFirstQuestion();
  if (!question) return null;
  const { id, captcha, settle } = question;
  return captcha.provider === 'turnstile' ? (
    <TurnstileDialog key={id} captcha={captcha} settle={settle} />
  ) : (
    <AltchaStatus key={id} captcha={captcha} settle={settle} />
  );
}
