import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import { useFeatures } from '../../shell/site.js';
import { TextField, type Values } from '../../ui/form.js';
import { Choices } from './choices.js';
import { KITH_PERMISSIONS, useMay } from './permissions.js';

export function permissionsIn(values: Values): string[] {
  return [
    ...values.all('own'),
    ...values
      .text('permissions')
      .split(/[\s,،]+/)
      .filter(Boolean),
  ];
}

/** Of Kith's own permissions, it offers those that the viewer may grant. */
export function PermissionFields({ held = [] }: { held?: string[] }): ReactNode {
  const t = useTranslations('console.permissionFields');
  const { points } = useFeatures();
  const inUse = KITH_PERMISSIONS.filter((name) => points || name !== 'manage_points');
  const options = inUse.filter(useMay()).map((name) => ({
    value: name,
    label: t(name),
    hint: name,
  }));
  const others = held.filter((name) => !options.some(({ value }) => value === name));
  return (
    <>
      <Choices type="checkbox" name="own" legend={t('legend')} options={options} chosen={held} />
      <TextField
        name="permissions"
        label={t('others')}
        hint={t('hint')}
        defaultValue={others.join(' ')}
        dir="ltr"
        autoComplete="off"
        autoCapitalize="none"
      />
    </>
  );
}
