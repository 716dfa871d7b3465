import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { AdminUpdateUserDocument, type UpdateUserInput } from '../../generated/operations.js';
import { Checkbox, TextField } from '../../ui/form.js';
import { Badge, Card, Notice, Row } from '../../ui/surfaces.js';
import { FormDialog } from '../parts/form-dialog.js';
import { useChange } from '../parts/requests.js';
import type { UserCardProps } from './card-props.js';

const KINDS = {
  email: { verified: 'isEmailVerified', pending: 'pendingEmail', inputMode: 'email' },
  phone: { verified: 'isPhoneVerified', pending: 'pendingPhone', inputMode: 'tel' },
} as const;

type AddressProps = UserCardProps & { kind: keyof typeof KINDS };

export function ContactCard(props: UserCardProps): ReactNode {
  const t = useTranslations('console.contact');
  return (
    <Card title={t('title')}>
      <ul className="list">
        <AddressRow kind="email" {...props} />
        <AddressRow kind="phone" {...props} />
      </ul>
    </Card>
  );
}

function AddressRow({ kind, user, canChange }: AddressProps): ReactNode {
  const t = useTranslations('console.contact');
  const current = user[kind];
  const pending = user[KINDS[kind].pending];
  const isVerified = user[KINDS[kind].verified];
  const title = current ? (
    <>
      <bdi dir="ltr">{current}</bdi>{' '}
      <Badge tone={isVerified ? 'success' : 'warning'}>
        {isVerified ? t('verified') : t('unverified')}
      </Badge>
    </>
  ) : (
    <span className="muted">{t(`${kind}.none`)}</span>
  );
  const detail =
    pending && t.rich('pending', { address: pending, ltr: (text) => <bdi dir="ltr">{text}</bdi> });
  return (
    <Row title={title} detail={detail}>
      {canChange && <AddressActions kind={kind} user={user} />}
    </Row>
  );
}

function AddressActions({ kind, user }: Omit<AddressProps, 'canChange'>): ReactNode {
  const t = useTranslations('console.contact');
  const change = useChange();
  const current = user[kind];
  const save = (input: UpdateUserInput): Promise<unknown> =>
    change(AdminUpdateUserDocument, { userId: user.id, input });
  return (
    <>
      {current && !user[KINDS[kind].verified] && (
        <FormDialog
          label={t('verify')}
          title={t(`${kind}.verify`)}
          onSubmit={() => save({ [kind]: current, verified: true })}
        >
          <p>{t('verifiedHint')}</p>
        </FormDialog>
      )}
      <FormDialog
        label={current ? t('change') : t('add')}
        title={current ? t(`${kind}.change`) : t(`${kind}.add`)}
        submitLabel={t('save')}
        onSubmit={(values) =>
          // An empty box is not sent as false, which would unverify an address that is typed again.
          save({ [kind]: values.text(kind), verified: values.isChecked('verified') || undefined })
        }
      >
        <Notice tone="warning">{t('handOver')}</Notice>
        <TextField
          name={kind}
          label={t(`${kind}.label`)}
          hint={t('effect')}
          inputMode={KINDS[kind].inputMode}
          dir="ltr"
          autoComplete="off"
          autoCapitalize="none"
          pattern=".*\S.*"
          required
        />
        <Checkbox name="verified" label={t('markVerified')} hint={t('verifiedHint')} />
      </FormDialog>
      {current && (
        <FormDialog
          label={t('remove')}
          title={t(`${kind}.remove`)}
          variant="danger"
          onSubmit={() => save({ [kind]: null })}
        >
          <p>{t('removeEffect')}</p>
        </FormDialog>
      )}
    </>
  );
}
