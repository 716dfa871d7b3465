import { KITH_URL } from '../base-path.js';

const steps = import.meta.glob<string>('./journey/*.graphql', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The tabs that the playground opens on, in the order of their files' names. */
export const journey = Object.values(steps).map((step) => ({
  query: step.replaceAll('{kith}', KITH_URL),
}));
