import { PassingRefusal, PermanentRefusal } from './gateway.js';

/** What nodemailer hangs on its errors. */
export interface SmtpFailure {
  code?: string;
  originalCode?: string;
  command?: string;
  responseCode?: number;
  response?: string;
}

/** RFC 3463 and 7505: no such mailbox or domain, a bad address, a mailbox moved or disabled. */
const RECIPIENT_STATUSES = ['5.1.1', '5.1.2', '5.1.3', '5.1.6', '5.1.10', '5.2.1'];
const VAGUE_STATUSES = ['5.0.0', '5.1.0', '5.5.0'];
const RECIPIENT_REPLY_CODES = [501, 550, 551, 553];

/** Words that put the fault elsewhere, whatever the status says. */
const NOT_THE_RECIPIENT = /\b(sender|sending|rate|quota)\b/i;

/** Where the status is vague or missing, these count too. */
const MAYBE_NOT_THE_RECIPIENT =
  /relay|rcpthosts|auth|log ?in|logged|limit|exceed|too many|full|spam|block|blacklist|listed|banned|polic|prohibit|denied|permi|allowed|verif|suspend|credit|tls|helo|ehlo|spf|dkim|dmarc|dns|\b(from|ip|client|your|later)\b/i;

/** A server's reply can quote the recipient or the subject, so only its status is passed on. */
export function errorOf(failure: SmtpFailure): Error {
  const { code, originalCode, command, responseCode } = failure;
  const parts = [code, originalCode, command, responseCode, enhancedStatusOf(failure)];
  const summary = `SMTP failed: ${parts.filter(Boolean).join(' ')}`;
  return refusesRecipient(failure) ? new PermanentRefusal(summary) : new PassingRefusal(summary);
}

/**
 * Servers also report faults of the sender, the relay and the quota at RCPT and DATA. The operator
 * can mend those, so in doubt the mail waits.
 */
function refusesRecipient(failure: SmtpFailure): boolean {
  const { command, responseCode = 0, response = '' } = failure;
  const words = response.replace(/\S*(@|:\/\/)\S*/g, '');
  if (responseCode < 500 || NOT_THE_RECIPIENT.test(words)) return false;

  const status = enhancedStatusOf(failure);
  if (status && !VAGUE_STATUSES.includes(status)) {
    return (command === 'RCPT TO' || command === 'DATA') && RECIPIENT_STATUSES.includes(status);
  }
  return (
    command === 'RCPT TO' &&
    RECIPIENT_REPLY_CODES.includes(responseCode) &&
    !MAYBE_NOT_THE_RECIPIENT.test(words)
  );
}

/** Such as `5.4.5`. It follows the reply code, except that qmail ends with it as `(#5.4.5)`. */
function enhancedStatusOf({ response = '' }: SmtpFailure): string | undefined {
  return /(?:^\d{3}[ -]+|#)([45]\.\d{1,3}\.\d{1,3})(?![.\d])/.exec(response)?.[1];
}
