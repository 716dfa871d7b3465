import type { GraphQLField, GraphQLSchema } from 'graphql';
import type { RequestContext } from '../core/access/context.js';
import type { Captcha } from '../core/verification/captcha.js';

type Field = GraphQLField<unknown, RequestContext>;

/** Makes each mutation field an action of its own, so that aliases cannot share an answer. */
export function separateCaptchaActions(schema: GraphQLSchema, captcha: Captcha): void {
  if (!captcha.isOn) return;
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {}) as Field[]) {
    const { resolve } = field;
    field.resolve = (root, args, context, info) => {
      captcha.beginAction(context);
      return resolve?.(root, args, context, info);
    };
  }
}
