import { use, useEffect, useState, type ReactNode } from 'react';
import { ViewerContext } from '../shell/site.js';
import { Ending, type EndingKind } from './ending.js';
import { readFragment } from './fragment.js';
import { LINK_TYPES, LinkForm, LinkTitle, type MailedLink } from './link-form.js';
import { Onward } from './onward.js';
import { SignInFlow } from './sign-in-flow.js';

/** Where mailed links land. Mail scanners load it too, so only its button spends the token. */
export function LinkPage(): ReactNode {
  const viewer = use(ViewerContext);
  const [link, setLink] = useState(readLink);
  const [ended, setEnded] = useState<{ link: MailedLink; kind: EndingKind }>();
  const [signedInId, setSignedInId] = useState<string>();

  useEffect(() => {
    // A second link that is opened in this tab changes only the fragment.
    const takeNext = (): void => {
      if (location.hash) setLink(readLink());
      clearLink();
    };
    clearLink();
    addEventListener('hashchange', takeNext);
    return () => removeEventListener('hashchange', takeNext);
  }, []);

  if (viewer && viewer.id === signedInId) return <Onward />;
  if (!link) return <Ending kind="incomplete" />;
  if (ended?.link === link) return <Ending kind={ended.kind} />;
  return (
    <>
      <LinkTitle type={link.type} />
      <SignInFlow key={link.token} onSignedIn={setSignedInId}>
        <LinkForm {...link} onEnd={(kind) => setEnded({ link, kind })} />
      </SignInFlow>
    </>
  );
}

/** Takes the token out of the address bar. `return_to` stays, in the query, where it is checked. */
function clearLink(): void {
  const url = new URL(location.href);
  const returnTo = readFragment().get('return_to');
  if (returnTo) url.searchParams.set('return_to', returnTo);
  history.replaceState(history.state, '', url.pathname + url.search);
}

function readLink(): MailedLink | undefined {
  const fragment = readFragment();
  const type = LINK_TYPES.find((known) => known === fragment.get('type'));
  const token = fragment.get('token');
  return type && token ? { type, token } : undefined;
}
