import type { ReactNode } from 'react';
import { Icon } from '../ui/icon.js';
import { BRAND_MARKS } from './brand-marks.js';

export function ProviderIcon({ provider }: { provider: string }): ReactNode {
  const mark = BRAND_MARKS.get(provider);
  if (!mark) return <Icon name="issuer" />;
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
      {Object.entries(mark).map(([color, path]) => (
        <path key={color} d={path} fill={color} stroke="none" />
      ))}
    </svg>
  );
}
