import type { ReactNode } from 'react';
import { useTranslations } from 'use-intl';
import type { AdminCountFragment } from '../../generated/operations.js';
import { useFormats, useLanguage } from '../../ui/language.js';
import { Facts } from '../../ui/facts.js';

/** The bars stretch to any width, so the labels are outside the SVG, where they keep their size. */
export function SignupChart({ days }: { days: AdminCountFragment[] }): ReactNode {
  const t = useTranslations('console.signupChart');
  const [language] = useLanguage();
  const formats = useFormats();
  const dayName = ({ key }: AdminCountFragment): string =>
    new Date(key).toLocaleDateString(language, { month: 'short', day: 'numeric', timeZone: 'UTC' });
  const most = Math.max(...days.map(({ count }) => count));
  // Even, so that the middle line is at a whole number.
  const top = Math.max(2, most + (most % 2));
  const ticks = [top, top / 2, 0];

  return (
    <>
      <div className="admin-chart muted small" dir="ltr">
        <div className="scale" aria-hidden>
          {ticks.map((tick) => (
            <span key={tick}>{formats.number(tick)}</span>
          ))}
        </div>
        <svg
          role="img"
          aria-label={t('summary', { days: days.length, most })}
          viewBox={`0 0 ${days.length} ${top}`}
          preserveAspectRatio="none"
        >
          {ticks.map((tick) => (
            <line key={tick} x2={days.length} y1={tick} y2={tick} />
          ))}
          {days.map((day, index) => (
            <rect key={day.key} x={index + 0.15} y={top - day.count} width={0.7} height={day.count}>
              <title>{`${dayName(day)}: ${formats.number(day.count)}`}</title>
            </rect>
          ))}
        </svg>
        <div className="dates" aria-hidden>
          {[days.at(0), days.at(-1)].map((day) => day && <bdi key={day.key}>{dayName(day)}</bdi>)}
        </div>
      </div>
      <details className="admin-details admin-numbers">
        <summary>{t('numbers')}</summary>
        <Facts facts={days.map((day) => [dayName(day), formats.number(day.count)])} />
      </details>
    </>
  );
}
