import { solveAltcha, type Captcha, type TurnstileCaptcha } from '../../client/captcha.js';
import { showTurnstile } from '../turnstile.js';

/** The answer to the captcha that a reply asks for. Undefined if it asks for none, or none was got. */
export async function answerCaptchaIn(body: unknown): Promise<string | undefined> {
  const reply = body as { errors?: { extensions?: { captcha?: Captcha } }[] } | undefined;
  const captcha = reply?.errors?.[0]?.extensions?.captcha;
  if (!captcha) return undefined;
  return captcha.provider === 'turnstile' ? askInDialog(captcha) : solveAltcha(captcha);
}

function askInDialog(captcha: TurnstileCaptcha): Promise<string | undefined> {
  const dialog = document.body.appendChild(document.createElement('dialog'));
  dialog.ariaLabel = 'Captcha';
  dialog.showModal();
  const remove = showTurnstile(dialog, captcha, {
    onAnswer: (token) => dialog.close(token),
    onFailure: () => dialog.close(),
  });
  return new Promise((resolve) => {
    dialog.onclose = () => {
      remove();
      dialog.remove();
      resolve(dialog.returnValue || undefined);
    };
  });
}
