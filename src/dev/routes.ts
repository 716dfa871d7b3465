import type { AddRoutes } from '../core/feature.js';
import type { Registration } from '../core/sign-up/registration.js';
import { emailAddress, normaliseAddress } from '../core/users/normalise/identifier.js';
import { badInput } from '../platform/errors.js';
import type { Settings } from '../platform/settings/load-settings.js';
import type { DevInbox } from './inbox.js';
import { INBOX_POLICY, inboxPage } from './inbox-page.js';

interface InboxRequest {
  Querystring: { to?: string | string[]; message?: string | string[] };
}

/** Only `kith dev` adds these. */
export function devRoutes(
  settings: Settings,
  inbox: DevInbox,
  registration: Registration,
): AddRoutes {
  const addressIn = ({ to }: InboxRequest['Querystring']): string | undefined => {
    if (!to) return undefined;
    // A + that was typed into the address bar arrives as a space.
    const typed = String(to).replace(/^ (?=\d)| (?=\S*@)/g, '+');
    return normaliseAddress(typed, 'to', settings.DEFAULT_PHONE_REGION).value;
  };

  return (http, contextOf) => {
    http.get<InboxRequest>('/dev/inbox.json', ({ query }) => inbox.list(addressIn(query)));

    http.get<InboxRequest>('/dev/inbox', ({ query }, reply) => {
      const to = addressIn(query);
      const opened = Number(query.message);
      return reply
        .type('text/html; charset=utf-8')
        .header('content-security-policy', INBOX_POLICY)
        .send(inboxPage({ newestFirst: inbox.list(to), numberOf: inbox.numberOf, to, opened }));
    });

    http.post<{ Body: { email?: unknown } | undefined }>(
      '/dev/force-verify',
      async (request, reply) => {
        const email = request.body?.email;
        if (typeof email !== 'string') throw badInput('email', 'Send the JSON {"email": "..."}.');
        const { user, tokens } = await registration.finishWithoutCode(
          emailAddress(email, 'email'),
          contextOf(reply),
        );
        return { user: { id: user._id, email: user.email }, tokens };
      },
    );
  };
}
