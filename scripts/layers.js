// The ESLint rule that keeps imports pointing down. docs/architecture.md draws the same layers.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));

/** A part may import itself and the rows below it, but nothing else in its own row. */
const SERVER_LAYERS = [
  ['index'],
  ['cli', 'testing'],
  ['library'],
  ['start'],
  ['assemble', 'app'],
  ['server', 'dev', 'migrations'],
  ['features'],
  ['core'],
  ['core/recovery', 'core/transfer'],
  ['core/sign-up'],
  ['core/sign-in'],
  ['core/verification'],
  ['core/sessions', 'core/referrals', 'core/password-storage'],
  ['core/api-keys', 'core/custom-fields'],
  ['core/audit'],
  ['core/access', 'core/messages'],
  ['core/users'],
  ['core/contract'],
  ['platform'],
  ['locales'],
];

/** What runs in an app or a browser knows the server only by its schema. */
const OUTSIDE_THE_SERVER = {
  web: ['client', 'locales'],
  react: ['client'],
  backend: ['client'],
  client: [],
};

/** It is part of the API, as the schema is, and holds only a type. */
const ERROR_CODES = 'platform/error-code';

/** It holds only a type, from which any class picks its services. */
const CORE_INTERFACE = 'core/core';

/** The file `features/wallet/evm` is in the part `features/wallet` and the layer `features`. */
function placeOf(file) {
  const steps = relative(SOURCE, file.replace(/\.[jt]sx?$/, '')).split(sep);
  const [top] = steps;
  const hasParts = (top === 'core' || top === 'features') && steps.length > 2;
  const part = hasParts ? steps.slice(0, 2).join('/') : top;
  const layer = top === 'features' ? top : part;
  const row = SERVER_LAYERS.findIndex((layers) => layers.includes(layer));
  return { path: steps.join('/'), top, part, row };
}

function objectionTo(from, to) {
  if (from.part === to.part) return undefined;
  if (from.top in OUTSIDE_THE_SERVER) {
    if (OUTSIDE_THE_SERVER[from.top].includes(to.top) || to.path === ERROR_CODES) return undefined;
    return `${from.top} runs outside the server, and knows only its schema.`;
  }
  if (to.top === 'features') {
    if (from.path === 'app' && to.path === `${to.part}/index`) return undefined;
    return 'Only app.ts imports a feature, by its index. Move what is shared into core.';
  }
  if (from.top === 'core' && to.path === CORE_INTERFACE) return undefined;
  if (to.top in OUTSIDE_THE_SERVER) return `The server does not import ${to.top}.`;
  const unplaced = [from, to].find(({ row }) => row === -1);
  if (unplaced) return `Give ${unplaced.part} a row in scripts/layers.js.`;
  return to.row > from.row ? undefined : `${from.part} does not stand on ${to.part}.`;
}

export const importsPointDown = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const from = placeOf(context.filename);
    const check = (source) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const message = objectionTo(from, placeOf(resolve(dirname(context.filename), source.value)));
      if (message) context.report({ node: source, message });
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportAllDeclaration, ExportNamedDeclaration':
        (node) => check(node.source),
    };
  },
};
