import type { FastifyServerOptions, HTTPMethods } from 'fastify';
import { basePathOf, withoutBase } from '../platform/base-path.js';
import type { Settings } from '../platform/settings/load-settings.js';

/**
 * For a proxy that leaves the base path in. One that strips it can still send a URL that starts
 * alike, such as `/auth/google` under `/auth`. So the path goes only if what remains is a route.
 */
export function basePathStripper(settings: Settings): FastifyServerOptions['rewriteUrl'] {
  const basePath = basePathOf(settings);
  if (!basePath) return undefined;

  return function ({ method, url = '/' }) {
    const isRoute = (candidate: string): boolean =>
      this.findRoute({ method: method as HTTPMethods, url: candidate }) !== null;
    const rest = withoutBase(basePath, url);
    if (rest === undefined || !isRoute(rest)) return url;
    // Under `/account`, the root would otherwise redirect to itself without end.
    const isRoot = /^\/(\?|$)/.test(rest);
    return isRoot && isRoute(basePath) ? url : rest;
  };
}
