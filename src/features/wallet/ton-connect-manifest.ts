import { isEnabled } from '../../core/access/disabled-features.js';
import type { AddRoutes } from '../../core/feature.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { walletSettings } from './settings.js';

/**
 * A TON wallet fetches this from its own origin, to show who is asking. It describes Kith's pages,
 * and must have an icon, so without either there is no route.
 */
export function tonConnectManifestRoute(settings: Settings): AddRoutes | undefined {
  const iconUrl = walletSettings.of(settings).TON_CONNECT_ICON_URL;
  if (!settings.PAGES || !iconUrl || !isEnabled(settings, 'wallets')) return undefined;
  const manifest = {
    url: settings.PUBLIC_URL,
    name: settings.APP_NAME,
    iconUrl,
    termsOfUseUrl: settings.TERMS_URL,
  };
  return (http) => {
    http.get('/tonconnect-manifest.json', (_request, reply) =>
      reply.header('access-control-allow-origin', '*').send(manifest),
    );
  };
}
