import { gql, type TypedDocumentNode } from '@apollo/client';
import { useSubscription } from '@apollo/client/react';
import { useUser } from 'kith-identity-client/react';
import { useState, type ReactNode } from 'react';

interface Signup {
  userId: string;
  userName: string;
}

const SIGNUPS: TypedDocumentNode<{ referralSignup: Signup }, Record<string, never>> = gql`
  subscription Signups {
    referralSignup(after: 0) {
      userId
      userName
    }
  }
`;

export function Referrals(): ReactNode {
  const { user } = useUser();
  const [signups, setSignups] = useState<Signup[]>([]);
  useSubscription(SIGNUPS, {
    context: { kith: true },
    onData: ({ data: { data } }) => data && setSignups((all) => [...all, data.referralSignup]),
  });
  return (
    <>
      <h2>Referrals</h2>
      <p>
        Invite a friend with <code>{user?.referralLink}</code>
      </p>
      <ul>
        {signups.map(({ userId, userName }) => (
          <li key={userId}>{userName} joined</li>
        ))}
      </ul>
    </>
  );
}
