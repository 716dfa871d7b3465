import { prop } from '@typegoose/typegoose';
import { Field, ObjectType } from 'type-graphql';
import type { ClientInfo } from '../../platform/client-info.js';
import { Embedded } from '../../platform/database/stored.js';
import { preferredLanguage } from './normalise/locale.js';

@ObjectType({
  description: 'Which messages a user wants. Codes and security notices always go out.',
})
@Embedded()
class NotificationPreferences {
  @Field(() => Boolean, {
    description: 'Whether mail is allowed. Kept for your application; Kith sends none.',
  })
  @prop({ type: Boolean })
  email!: boolean;

  @Field(() => Boolean, {
    description: 'Whether SMS is allowed. Kept for your application; Kith sends none.',
  })
  @prop({ type: Boolean })
  sms!: boolean;

  @Field(() => Boolean, {
    description: 'Push messages. Kept for your application; Kith sends none.',
  })
  @prop({ type: Boolean })
  push!: boolean;
}

@ObjectType({ description: 'How a user wants to be addressed.' })
@Embedded()
export class Preferences {
  @Field(() => String, { description: 'A BCP 47 tag, such as `en` or `fa-IR`.' })
  @prop({ type: String })
  language!: string;

  @Field(() => String, { description: 'An ISO 4217 code, such as `USD`.' })
  @prop({ type: String })
  currency!: string;

  @Field(() => NotificationPreferences, { description: 'Which messages the user wants.' })
  @prop({ type: () => NotificationPreferences })
  notifications!: NotificationPreferences;
}

export const DEFAULT_PREFERENCES: Readonly<Preferences> = {
  language: 'en',
  currency: 'USD',
  notifications: { email: true, sms: false, push: true },
};

/** The language of someone who has not chosen one. */
export function languageOf(client: ClientInfo): string {
  return preferredLanguage(client.acceptLanguage) ?? DEFAULT_PREFERENCES.language;
}
