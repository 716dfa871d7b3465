import { useState, type ReactNode } from 'react';
import { useKeptStep } from './kept-step.js';
import { lastMethodAmong } from './last-method.js';
import { MessageStep, type SentMessage } from './message-step.js';
import { methodsOf, type Offer } from './offer.js';
import { OtherMethods } from './other-methods.js';
import { TypedForm, type Typed } from './typed-form.js';

interface SignInPanelProps {
  offer: Offer;
  /** What to open on, in place of the method that was last used. */
  opening?: Typed;
  /** Shown around the choice of a method, and not on a later step. */
  head: ReactNode;
  foot?: ReactNode;
  onLinkOpened?: () => void;
}

/** Every way to sign in that `offer` holds. It goes inside a SignInFlow. */
export function SignInPanel({
  offer,
  opening,
  head,
  foot,
  onLinkOpened,
}: SignInPanelProps): ReactNode {
  const [message, setMessage] = useKeptStep<SentMessage>('message');
  const [entered, setEntered] = useState<Typed | undefined>(
    message ? { method: message.method, identifier: message.to } : opening,
  );
  const methods = methodsOf(offer);
  const isChoice = methods.length > 1 && !offer.owner && !opening;
  const lastUsed = isChoice ? lastMethodAmong(methods) : undefined;
  const lastTyped = offer.typed.find((method) => method === lastUsed);
  const opensOnButton = lastUsed !== undefined && !lastTyped;
  const method = lastTyped ?? offer.typed.at(0);
  const typed = entered ?? (method && { method, identifier: '' });

  if (message)
    return (
      <MessageStep
        message={message}
        onResent={setMessage}
        onBack={() => setMessage(undefined)}
        onLinkOpened={onLinkOpened}
      />
    );

  const buttons = (
    <OtherMethods
      offer={offer}
      lastUsed={lastUsed}
      divider={typed && (opensOnButton ? 'below' : 'above')}
    />
  );
  return (
    <>
      {head}
      {opensOnButton && buttons}
      {typed && (
        <TypedForm
          offer={offer}
          typed={typed}
          lastUsed={lastUsed}
          takesFocus={!opensOnButton || entered !== undefined}
          onChange={setEntered}
          onSent={setMessage}
        />
      )}
      {!opensOnButton && buttons}
      {foot}
    </>
  );
}
