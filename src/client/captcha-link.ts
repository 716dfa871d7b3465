import { ApolloLink } from '@apollo/client';
import { concatMap, defer, of, switchMap } from 'rxjs';
import type { CaptchaSolver } from './captcha.js';
import { infoOf, signedOutResult } from './errors.js';
import { failedAtFirstField } from './refusals.js';
import type { KithSession } from './session.js';

/**
 * On CAPTCHA_REQUIRED it gets an answer, and tries once more. It goes before the links that hold
 * the session, so that no tab waits for a person to finish a widget.
 */
export function captchaLink(session: KithSession, solve: CaptchaSolver): ApolloLink {
  return new ApolloLink((operation, forward) => {
    const { query } = operation;
    return forward(operation).pipe(
      concatMap((result) => {
        const { code, captcha } = infoOf(result.errors?.[0]) ?? {};
        if (code !== 'CAPTCHA_REQUIRED' || !captcha || !failedAtFirstField(operation, result))
          return of(result);

        const author = session.userId;
        return defer(async () => solve(captcha)).pipe(
          switchMap((answer) => {
            if (!answer) return of(result);
            // This was not meant for the account of whoever has signed in since.
            if (author && session.userId !== author) return of(signedOutResult());
            const given = operation.getContext().headers as Record<string, string> | undefined;
            operation.setContext({ headers: { ...given, 'kith-captcha': answer } });
            // A later link has added to it, and will again.
            operation.query = query;
            return forward(operation);
          }),
        );
      }),
    );
  });
}
