import { createTranslator, useLocale, useMessages, useTranslations } from 'use-intl';
import { kithErrorOf, type KithErrorCode, type KithErrorInfo } from '../../../client/index.js';
import { textsIn, type PageTexts } from '../../../locales/page-texts.js';
import { shownCatalogue } from './catalogues.js';

/** Kith's own messages are English, and more exact than a text for each code. */
const SERVER_LANGUAGE = 'en';
const WRITTEN_FOR_PROGRAMMERS: KithErrorCode[] = [
  'UNAUTHENTICATED',
  'METHOD_DISABLED',
  'CAPTCHA_REQUIRED',
];

/** A failure that a page has worded itself. */
export class Problem extends Error {
  constructor(
    message: string,
    readonly field?: string,
  ) {
    super(message);
  }
}

/** A Problem in the page's language, for code that runs outside a component. */
export function worded(
  key: Exclude<keyof PageTexts['common']['problems'], 'withReason'>,
  field?: string,
): Problem {
  const { language: locale, pages: messages } = shownCatalogue();
  const t = createTranslator({ locale, messages, namespace: 'common.problems' });
  return new Problem(t(key), field);
}

/** Gives the function that words anything thrown, in the page's language. */
export function useProblemOf(): (error: unknown) => Problem {
  const t = useTranslations('common.problems');
  const byCode = textsIn(useMessages().common.errors);
  const isServersLanguage = useLocale().split('-')[0] === SERVER_LANGUAGE;

  function textOf({ code, message, field, reason }: KithErrorInfo): string {
    if (code === 'SIGNUP_REFUSED') {
      // The hook's own words, isolated since they may run in the other direction.
      if (reason) return `\u2068${reason}\u2069`;
      if (field === 'referralCode') return t('referralCodeRefused');
      if (field === 'email') return t('emailRefused');
    }
    if (isServersLanguage && !WRITTEN_FOR_PROGRAMMERS.includes(code)) return message;
    const problem = byCode[code] ?? t('unknown');
    return reason ? t('withReason', { problem, reason }) : problem;
  }

  return (error) => {
    if (error instanceof Problem) return error;
    const known = kithErrorOf(error);
    return known ? new Problem(textOf(known), known.field) : new Problem(t('unknown'));
  };
}
