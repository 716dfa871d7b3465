export const MESSAGE_CHANNELS = ['mail', 'sms', 'webhook'] as const;
export type MessageChannel = (typeof MESSAGE_CHANNELS)[number];

/** Hands one kind of message to the outside world. */
export interface Gateway<Payload = never> {
  /** How long one attempt may take. One that is given up may still arrive, and so arrive twice. */
  readonly timeoutMs: number;
  /** Any error but a PermanentRefusal leads to another attempt. */
  deliver(payload: Payload, attempt: Attempt): Promise<void>;
}

export interface Attempt {
  /** The same on every attempt at one message. */
  messageId: string;
  createdAt: Date;
  expiresAt: Date;
  /** Aborted when the time is up, or the instance stops. */
  signal: AbortSignal;
}

/** The recipient can never get this message. Logs and staff get the text, so it holds no user data. */
export class PermanentRefusal extends Error {}

/** The attempt failed, and the other side may have said how long to wait. The text is as safe. */
export class PassingRefusal extends Error {
  constructor(
    message: string,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

export interface Mail {
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface Sms {
  to: string;
  text: string;
}

export interface WebhookDelivery {
  /** The same on every attempt. */
  id: string;
  body: string;
}
