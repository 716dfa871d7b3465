import type { Feature } from '../../core/feature.js';
import { defineSettings } from '../../platform/settings/define-settings.js';
import { listOf, onOff, text } from '../../platform/settings/values.js';
import { Entities } from './entities.js';
import { FederationResolver } from './resolver.js';
import { asSubgraph, withoutSubgraphFields } from './subgraph.js';
import { withTypePrefix } from './type-prefix.js';

const settings = defineSettings({
  variables: {
    FEDERATION: onOff.default(false),
    FEDERATION_TYPE_PREFIX: text
      .regex(/^[A-Za-z]\w*$/, 'must be a letter, then letters, digits and _, such as Kith')
      .default(''),
    FEDERATION_OMIT_FIELDS: listOf(text).default([]),
  },
  companions: { FEDERATION_TYPE_PREFIX: ['FEDERATION'], FEDERATION_OMIT_FIELDS: ['FEDERATION'] },
});

export const federation: Feature = {
  settings,
  shapeSchema(schema, all) {
    const { FEDERATION, FEDERATION_TYPE_PREFIX, FEDERATION_OMIT_FIELDS } = settings.of(all);
    if (!FEDERATION) return withoutSubgraphFields(schema);
    return asSubgraph(withTypePrefix(schema, FEDERATION_TYPE_PREFIX), FEDERATION_OMIT_FIELDS);
  },
  create: (core) => ({ resolvers: [new FederationResolver(core, new Entities(core))] }),
};
