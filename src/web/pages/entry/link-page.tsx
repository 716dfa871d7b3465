import { use, useEffect, useState, type ReactNode } from 'react';
import { ViewerContext } from '../shell/site.js';
import { Ending, type EndingKind } from './ending.js';
import { readFragment } from './fragment.js';
import { forgetStep } from './kept-step.js';
import { LINK_TYPES, LinkForm, type MailedLink } from './link-form.js';
import { Onward } from './onward.js';
import { SignInFlow } from './sign-in-flow.js';

/** Where mailed links land. Mail scanners load it too, so only its button spends the token. */
export function LinkPage(): ReactNode {
  const viewer = use(ViewerContext);
  const [link, setLink] = useState(takeLink);
  const [ended, setEnded] = useState<{ link: MailedLink; kind: EndingKind }>();
  const [signedInId, setSignedInId] = useState<string>();

  useEffect(() => {
    // A second link that is opened in this tab changes only the fragment.
    const takeNext = (): void => {
      if (location.hash) setLink(takeLink());
      clearLink();
    };
    clearLink();
    addEventListener('hashchange', takeNext);
    return () => removeEventListener('hashchange', takeNext);
  }, []);

  if (viewer && viewer.id === signedInId) return <Onward />;
  if (ended && ended.link === link) return <Ending kind={ended.kind} />;
  // After a reload the link is gone, but the flow may still be at its second factor.
  return (
    <SignInFlow key={link?.token} onSignedIn={setSignedInId}>
      {link ? (
        <LinkForm {...link} onEnd={(kind) => setEnded({ link, kind })} />
      ) : (
        <Ending kind="incomplete" />
      )}
    </SignInFlow>
  );
}

/** Takes the token out of the address bar. `return_to` stays, in the query, where it is checked. */
function clearLink(): void {
  const url = new URL(location.href);
  const returnTo = readFragment().get('return_to');
  if (returnTo) url.searchParams.set('return_to', returnTo);
  history.replaceState(history.state, '', url.pathname + url.search);
}

/** A new link ends what an earlier one began in this tab. */
function takeLink(): MailedLink | undefined {
  if (location.hash) forgetStep();
  const fragment = readFragment();
  const type = LINK_TYPES.find((known) => known === fragment.get('type'));
  const token = fragment.get('token');
  return type && token ? { type, token } : undefined;
}
