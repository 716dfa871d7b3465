import { useState, type ReactNode } from 'react';
import { useSite } from '../shell/site.js';
import { AttemptContext, type Send } from './attempt.js';
import { DetailsStep } from './details-step.js';
import { SecondFactorStep } from './second-factor-step.js';
import { refusedDetail, signupInput, type SignupDraft } from './signup-draft.js';
import './entry.css';

type Step = { mfaToken: string } | { send: Send; signup: SignupDraft; refusal: unknown };

interface SignInFlowProps {
  /** Leave it out where no account is to be created. */
  signup?: SignupDraft;
  onSignedIn?: (userId: string) => unknown;
  children: ReactNode;
}

/** What follows every proof: the details that a new account lacks, and the second factor. */
export function SignInFlow({ signup, onSignedIn, children }: SignInFlowProps): ReactNode {
  const { userFields } = useSite();
  const [step, setStep] = useState<Step>();
  const startOver = (): void => setStep(undefined);

  async function present(send: Send, details?: SignupDraft): Promise<void> {
    const { outcome } = (await send(details && signupInput(details, userFields))).data!;
    if (outcome.__typename === 'MfaChallenge') setStep({ mfaToken: outcome.mfaToken });
    else await onSignedIn?.(outcome.user.id);
  }

  async function attempt(send: Send, details = signup): Promise<void> {
    try {
      await present(send, details);
    } catch (error) {
      if (!details || !refusedDetail(error, userFields)) throw error;
      setStep({ send, signup: details, refusal: error });
    }
  }

  return (
    <AttemptContext value={{ attempt, signup }}>
      {!step ? (
        children
      ) : 'mfaToken' in step ? (
        <SecondFactorStep mfaToken={step.mfaToken} onBack={startOver} />
      ) : (
        <DetailsStep
          given={step.signup}
          refusal={step.refusal}
          onSubmit={(details) => present(step.send, details)}
          onBack={startOver}
        />
      )}
    </AttemptContext>
  );
}
