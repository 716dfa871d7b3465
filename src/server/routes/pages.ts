import type { FastifyInstance } from 'fastify';
import { basePathOf } from '../../platform/base-path.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { addBuiltApp } from './built-app.js';
import { addPageTexts } from './page-texts.js';

/** The account pages and the admin console. */
export async function addPages(
  http: FastifyInstance,
  settings: Settings,
  widgetOrigin: string | undefined,
): Promise<void> {
  const { LOGO_URL } = settings;
  const logoOrigin = LOGO_URL ? new URL(LOGO_URL).origin : '';
  const home = `${basePathOf(settings)}/account`;
  http.get('/', (_request, reply) => reply.redirect(home));
  addPageTexts(http, settings.languages);
  await addBuiltApp(http, settings, {
    name: 'pages',
    routes: ['/account', '/account/*', '/admin', '/admin/*'],
    facts: { languages: settings.languages.offered.join() },
    policy: [
      "style-src 'self'",
      "font-src 'self'",
      "connect-src 'self'",
      `img-src 'self' data: https: ${logoOrigin}`,
    ],
    widgetOrigin,
  });
}
