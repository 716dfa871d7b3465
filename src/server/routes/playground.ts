import type { FastifyInstance } from 'fastify';
import type { Settings } from '../../platform/settings/load-settings.js';
import { addBuiltApp } from './built-app.js';

const POLICY = [
  "worker-src 'self'",
  "connect-src 'self'",
  // Monaco writes style elements, and GraphiQL's stylesheet embeds its fonts and icons.
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  "img-src 'self' data:",
];

export function addPlayground(
  http: FastifyInstance,
  settings: Settings,
  widgetOrigin: string | undefined,
): Promise<void> {
  return addBuiltApp(http, settings, {
    name: 'playground',
    routes: ['/playground'],
    policy: POLICY,
    widgetOrigin,
  });
}
