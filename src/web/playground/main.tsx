import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import './playground.css';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { KITH_URL } from '../base-path.js';
import { askDisabledFeatures } from './disabled-features.js';
import { Identity } from './identity.js';
import { IdentityBar } from './identity-bar.js';
import { journeyWithout } from './journey.js';
import { Listener } from './listener.js';
import { LivePanel } from './live-panel.js';
import { playgroundTransport } from './transport.js';

const endpoint = `${KITH_URL}/graphql`;
const identity = new Identity(endpoint, sessionStorage);
const listener = new Listener(endpoint.replace(/^http/, 'ws'));

void identity.recheck();
const disabledFeatures = await askDisabledFeatures(endpoint);

createRoot(document.getElementById('root')!).render(
  <GraphiQL
    transport={playgroundTransport(endpoint, identity, listener)}
    defaultTabs={journeyWithout(disabledFeatures)}
    brand={
      <IdentityBar identity={identity} hasReferrals={!disabledFeatures.includes('referrals')} />
    }
  >
    <GraphiQL.Footer>
      <LivePanel listener={listener} />
    </GraphiQL.Footer>
  </GraphiQL>,
);
