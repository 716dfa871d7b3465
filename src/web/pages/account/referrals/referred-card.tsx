import { useSubscription } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  FriendSignedUpDocument,
  type FriendSignupFragment,
  type OwnReferralsQuery,
} from '../../generated/operations.js';
import { useSite, useViewer } from '../../shell/site.js';
import { useFormats } from '../../ui/language.js';
import { Remarks } from '../../ui/remarks.js';
import { Badge, Card, List, Pending, Row } from '../../ui/surfaces.js';
import { nameOf } from './name-of.js';

type Referral = NonNullable<OwnReferralsQuery['me']>['referrals']['nodes'][number];

interface ReferredCardProps {
  referrals: Referral[];
  /** Signups after this many are new, also those from before the socket was open. */
  countAtStart: number;
  onSignup: () => void;
  /** Goes below the list. */
  children: ReactNode;
}

/** The query alone makes the rows. A live signup only adds to its row, so nobody shows twice. */
export function ReferredCard({
  referrals,
  countAtStart,
  onSignup,
  children,
}: ReferredCardProps): ReactNode {
  const t = useTranslations('account.referrals');
  const [after] = useState(countAtStart);
  const [signups, setSignups] = useState<Record<string, FriendSignupFragment>>({});
  const { error } = useSubscription(FriendSignedUpDocument, {
    variables: { after },
    onData({ data: event }) {
      const signup = event.data?.referralSignup;
      if (!signup) return;
      setSignups((earlier) => ({ ...earlier, [signup.userId]: signup }));
      onSignup();
    },
  });

  return (
    <Card title={t('list')} about={<Rules />}>
      {error && <Pending error={error} />}
      <div role="log">
        <List empty={t('empty')} emptyIcon="users">
          {referrals.map((referral) => (
            <ReferralRow key={referral.id} referral={referral} signup={signups[referral.user.id]} />
          ))}
        </List>
      </div>
      {children}
    </Card>
  );
}

function Rules(): ReactNode {
  const t = useTranslations('account.referrals');
  const { referralReward: points } = useSite();
  const isBlocked = useViewer().restrictions.some(({ kind }) => kind === 'BLOCK');
  const reward = isBlocked ? t('rewardWithheld') : t('reward', { points });
  return (
    <>
      {t('activation')} {points > 0 && reward}
    </>
  );
}

function ReferralRow({
  referral: { user, createdAt, activatedAt },
  signup,
}: {
  referral: Referral;
  signup?: FriendSignupFragment;
}): ReactNode {
  const t = useTranslations('account.referrals');
  const formats = useFormats();
  return (
    <Row
      icon="profile"
      title={
        <>
          <bdi>{signup?.userName ?? nameOf(user)}</bdi> {signup && <Badge>{t('new')}</Badge>}
        </>
      }
      detail={
        <Remarks>
          {signup?.userEmail}
          {formats.date(createdAt)}
        </Remarks>
      }
    >
      <Badge tone={activatedAt ? 'success' : 'neutral'}>
        {activatedAt ? t('activated') : t('waiting')}
      </Badge>
    </Row>
  );
}
