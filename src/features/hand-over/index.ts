import type { Feature } from '../../core/feature.js';
import { HandOverResolver } from './resolver.js';
import { handOverRoute } from './route.js';
import { ServerSessions } from './server-sessions.js';
import { Tickets } from './tickets.js';

/** Gives an app on any site a session of its own, linked to the one on Kith's pages. */
export const handOver: Feature = {
  create(core) {
    const tickets = new Tickets(core);
    return {
      resolvers: [new HandOverResolver(core, tickets, new ServerSessions(core))],
      addRoutes: handOverRoute(core, tickets),
    };
  },
};
