import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import {
  AdminPeopleDocument,
  AdminReferralsDocument,
  type AdminReferralsQuery,
} from '../../generated/operations.js';
import { Facts } from '../../ui/facts.js';
import { useFormats } from '../../ui/language.js';
import { More } from '../../ui/more.js';
import { Badge, Card, List, Pending, Row } from '../../ui/surfaces.js';
import { inPages } from '../parts/pages.js';
import { PersonLink } from '../parts/person.js';
import { FRESH } from '../parts/requests.js';

const PAGE_SIZE = 10;

type Referrals = NonNullable<AdminReferralsQuery['user']>['referrals']['nodes'];

export function ReferralsCard({ userId }: { userId: string }): ReactNode {
  const t = useTranslations('console.referrals');
  const formats = useFormats();
  const { data, error, fetchMore } = useQuery(AdminReferralsDocument, {
    ...FRESH,
    variables: { id: userId },
  });
  const linkTo = usePersonLinks(data?.user?.referredBy ? [data.user.referredBy.id] : []);
  if (!data?.user)
    return (
      <Card title={t('title')}>
        <Pending error={error} />
      </Card>
    );

  const { referralCode, referralStats, referredBy, referrals } = data.user;
  return (
    <Card title={t('title')}>
      <Facts
        facts={[
          [t('referrer'), referredBy ? linkTo(referredBy.id) : t('nobody')],
          [t('code'), <code dir="ltr">{referralCode}</code>],
          [t('total'), formats.number(referralStats.totalReferrals)],
          [t('activated'), formats.number(referralStats.activeReferrals)],
        ]}
      />
      <List empty={t('empty')}>
        {inPages(referrals.nodes, PAGE_SIZE).map((page, at) => (
          <ReferralRows key={at} referrals={page} />
        ))}
      </List>
      <More pageInfo={referrals.pageInfo} fetchMore={fetchMore} />
    </Card>
  );
}

function ReferralRows({ referrals }: { referrals: Referrals }): ReactNode {
  const t = useTranslations('console.referrals');
  const formats = useFormats();
  const linkTo = usePersonLinks(referrals.map(({ user }) => user.id));
  return referrals.map(({ id, user, createdAt, activatedAt }) => (
    <Row key={id} title={linkTo(user.id)} detail={formats.date(createdAt)}>
      {activatedAt && <Badge tone="success">{t('active')}</Badge>}
    </Row>
  ));
}

/** A referral has only the public view of a person, which hides most names even from staff. */
function usePersonLinks(ids: string[]): (id: string) => ReactNode {
  const { data } = useQuery(AdminPeopleDocument, { variables: { ids }, skip: ids.length === 0 });
  return (id) => {
    const person = data?.users.nodes.find((candidate) => candidate.id === id);
    return person ? <PersonLink person={person} /> : <code dir="ltr">{id}</code>;
  };
}
