import { useState, type ReactNode } from 'react';
import { useSite } from '../shell/site.js';
import { Pending } from '../ui/surfaces.js';
import { AttemptContext, type Proof } from './attempt.js';
import { DetailsStep } from './details-step.js';
import { useKeptStep } from './kept-step.js';
import { rememberMethod } from './last-method.js';
import { SecondFactorStep } from './second-factor-step.js';
import { refusedDetail, signupInput, type SignupDraft } from './signup-draft.js';
import './entry.css';

interface Challenge {
  mfaToken: string;
  expiresAt: string;
}

interface Newcomer {
  proof: Proof;
  signup: SignupDraft;
  refusal: unknown;
}

interface SignInFlowProps {
  /** Leave it out where no account is to be created. */
  signup?: SignupDraft;
  onSignedIn?: (userId: string) => unknown;
  onStartOver?: () => void;
  children: ReactNode;
}

/** What follows every proof: the details that a new account lacks, and the second factor. */
export function SignInFlow({
  signup,
  onSignedIn,
  onStartOver,
  children,
}: SignInFlowProps): ReactNode {
  const { userFields } = useSite();
  const [challenge, setChallenge] = useKeptStep<Challenge>('second-factor');
  const [newcomer, setNewcomer] = useState<Newcomer>();
  const [isSignedIn, setSignedIn] = useState(false);

  function startOver(): void {
    setChallenge(undefined);
    setNewcomer(undefined);
    onStartOver?.();
  }

  async function present(proof: Proof, details?: SignupDraft, isConfirmed = false): Promise<void> {
    const { data } = await proof.send(details && signupInput(details, userFields), isConfirmed);
    const { outcome } = data!;
    if (proof.method) rememberMethod(proof.method);
    if (outcome.__typename === 'MfaChallenge') return setChallenge(outcome);
    setChallenge(undefined);
    setSignedIn(true);
    await onSignedIn?.(outcome.user.id);
  }

  async function attempt(proof: Proof, details = signup): Promise<void> {
    try {
      await present(proof, details);
    } catch (error) {
      if (!details || !refusedDetail(error, userFields)) throw error;
      setNewcomer({ proof, signup: details, refusal: error });
    }
  }

  // Until the user has loaded, a form would take the spent code once more.
  if (isSignedIn) return <Pending />;
  return (
    <AttemptContext value={{ attempt, signup }}>
      {challenge ? (
        <SecondFactorStep mfaToken={challenge.mfaToken} onBack={startOver} />
      ) : newcomer ? (
        <DetailsStep
          address={newcomer.proof.address}
          given={newcomer.signup}
          refusal={newcomer.refusal}
          onSubmit={(details) => present(newcomer.proof, details, true)}
          onBack={startOver}
        />
      ) : (
        children
      )}
    </AttemptContext>
  );
}
