import type { ReactNode } from 'react';

/** Strokes on a grid of 24. A section of the navigation has the icon of its name. */
const PATHS = {
  profile: 'M8 8a4 4 0 1 0 8 0 4 4 0 1 0-8 0M4.5 20.5c.7-3.5 3.7-5.5 7.5-5.5s6.8 2 7.5 5.5',
  security: 'M12 3 4.5 6v5.5c0 4.5 3 7.9 7.5 9.5 4.5-1.6 7.5-5 7.5-9.5V6zM9 12l2.2 2.2L15 10',
  wallets:
    'M17 8V4.5H5.5a1.75 1.75 0 0 0 0 3.5H19a1.5 1.5 0 0 1 1.5 1.5V18a1.5 1.5 0 0 1-1.5 1.5H6a2.25 2.25 0 0 1-2.25-2.25v-11M16 13.75h.5',
  referrals:
    'M3.5 8h17v4h-17zM5 12v8.5h14V12M12 8v12.5M12 8c-1-5-6-5.5-6-2.5C6 7.5 9 8 12 8c3 0 6-.5 6-2.5 0-3-5-2.5-6 2.5',
  points: 'm12 3.5 2.7 5.6 6 .8-4.4 4.2 1.1 6-5.4-2.9-5.4 2.9 1.1-6-4.4-4.2 6-.8z',
  data: 'M4.5 6a7.5 3 0 1 0 15 0 7.5 3 0 1 0-15 0v12a7.5 3 0 0 0 15 0V6M4.5 12a7.5 3 0 0 0 15 0',
  overview: 'M4 4v16h16M9 16v-4M13.5 16V7M18 16v-6',
  users:
    'M5.5 8a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0M2.5 20c.5-3.2 3-5 6.5-5s6 1.8 6.5 5M16 4.7a3.5 3.5 0 0 1 0 6.6M18.5 15.5c1.6.8 2.7 2.3 3 4.5',
  audit: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 7v5l3.5 2',
  keys: 'M3.5 16a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M11.3 12.7 20 4M17.5 6.5l3 3M14.5 9.5l2 2',
  messages: 'M21 3 3 10l7.5 3.5L14 21zM21 3 10.5 13.5',
  device: 'M5 16V6.5A1.5 1.5 0 0 1 6.5 5h11A1.5 1.5 0 0 1 19 6.5V16zM2.5 19.5h19',
  tray: 'M3.5 13 6 5h12l2.5 8v6h-17zM3.5 13h5l1 2.5h5l1-2.5h5',
  copy: 'M9 9h11v11H9zM5.5 15H4V4h11v1.5',
  check: 'm5 12.5 4.5 4.5L19 7.5',
  close: 'm6 6 12 12M18 6 6 18',
  show: 'M2.5 12C4.5 7.8 8 5.5 12 5.5s7.5 2.3 9.5 6.5c-2 4.2-5.5 6.5-9.5 6.5S4.5 16.2 2.5 12M9 12a3 3 0 1 0 6 0 3 3 0 1 0-6 0',
  hide: 'M2.5 12C4.5 7.8 8 5.5 12 5.5s7.5 2.3 9.5 6.5c-2 4.2-5.5 6.5-9.5 6.5S4.5 16.2 2.5 12M9.9 9.9a3 3 0 0 0 4.2 4.2M4 4l16 16',
  back: 'M19 12H5M11 6l-6 6 6 6',
  signOut: 'M10 4H4.5v16H10M10 12h10.5M16.5 8l4 4-4 4',
  mail: 'M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM3.5 7.5 12 13l8.5-5.5',
  phone: 'M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 17.5h2',
  newcomer: 'M10 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM3 20c0-3 3-5 7-5 1.5 0 2.9.3 4 .8M19 14v6M16 17h6',
  passkey:
    'M9 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM2 20c0-3 3-5 7-5 1.5 0 2.9.3 4 .8V20zM18.5 9a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM18.5 14v7M18.5 17.5H21M18.5 20.5H21',
  issuer: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
  EVM: 'm12 2 6.5 10.2L12 16l-6.5-3.8zM5.5 15.5 12 22l6.5-6.5M12 2v14',
  TON: 'M5.5 5h13a1.3 1.3 0 0 1 1.1 2L12 20.5 4.4 7a1.3 1.3 0 0 1 1.1-2zM12 5v15',
  warning: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7.5v5.5M12 16.5v.01',
};

export type IconName = keyof typeof PATHS;

/** Those that are mirrored where text runs from right to left. */
const DIRECTED: IconName[] = ['back', 'signOut'];

/** Decoration: the text beside it says what it means. */
export function Icon({ name }: { name: IconName }): ReactNode {
  const className = DIRECTED.includes(name) ? 'icon directed' : 'icon';
  return (
    <svg className={className} viewBox="0 0 24 24" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
