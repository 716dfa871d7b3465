import type { ReactNode } from 'react';
import { BRAND_MARKS } from './brand-marks.js';

/** Strokes on a grid of 24 by 24. */
const OUTLINES = {
  mail: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM3.5 7.5 12 13l8.5-5.5',
  phone: 'M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 17.5h2',
  shield: 'm12 3 7.5 3v5.5c0 4.5-3 7.8-7.5 9.5-4.5-1.7-7.5-5-7.5-9.5V6zM9 12l2 2 4-4',
  newcomer: 'M10 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM3 20c0-3 3-5 7-5 1.5 0 2.9.3 4 .8M19 14v6M16 17h6',
  passkey:
    'M9 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM2 20c0-3 3-5 7-5 1.5 0 2.9.3 4 .8V20zM18.5 9a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM18.5 14v7M18.5 17.5H21M18.5 20.5H21',
  issuer: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
  EVM: 'm12 2 6.5 10.2L12 16l-6.5-3.8zM5.5 15.5 12 22l6.5-6.5M12 2v14',
  TON: 'M5.5 5h13a1.3 1.3 0 0 1 1.1 2L12 20.5 4.4 7a1.3 1.3 0 0 1 1.1-2zM12 5v15',
  done: 'm5 12.5 4.5 4.5L19 7.5',
  warning: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5v5.5M12 16.5v.01',
};

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): ReactNode {
  return (
    <svg className="entry-icon outline" viewBox="0 0 24 24" aria-hidden>
      <path d={OUTLINES[name]} />
    </svg>
  );
}

export function ProviderIcon({ provider }: { provider: string }): ReactNode {
  const mark = BRAND_MARKS.get(provider);
  if (!mark) return <Icon name="issuer" />;
  return (
    <svg className="entry-icon" viewBox="0 0 24 24" aria-hidden>
      {Object.entries(mark).map(([color, path]) => (
        <path key={color} d={path} fill={color} />
      ))}
    </svg>
  );
}
