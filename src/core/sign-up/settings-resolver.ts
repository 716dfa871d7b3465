import { Arg, Field, Int, ObjectType, Query, Resolver } from 'type-graphql';
import { readReturnUrl } from '../../platform/return-url.js';
import type { Settings } from '../../platform/settings/load-settings.js';
import { AllowAnyone } from '../access/rules.js';
import { FieldDescription } from '../custom-fields/description.js';
import { PASSWORD_MIN_LENGTH } from '../password-storage/password-policy.js';
import { enabledMethods } from '../sign-in/enabled-methods.js';

@ObjectType({ description: 'A step on the ladder of points.' })
class Level {
  @Field(() => Int, { description: 'Its number, from 1.' })
  level!: number;

  @Field(() => String, { description: 'Its name.' })
  name!: string;

  @Field(() => Int, { description: 'The total of points that reaches it.' })
  minPoints!: number;
}

@ObjectType('Settings', { description: 'What a front end needs to draw its forms.' })
class PublicSettings {
  @Field(() => String, { description: "The application's name." })
  appName!: string;

  @Field(() => String, {
    nullable: true,
    description: "The application's address, where Kith's pages lead if no `return_to` is given.",
  })
  appUrl?: string;

  @Field(() => String, { nullable: true, description: "The application's logo." })
  logoUrl?: string;

  @Field(() => String, { description: "The application's colour, such as `#0f766e`." })
  brandColor!: string;

  @Field(() => [String], {
    description: 'The languages of the pages and messages, as tags. The first is the default.',
  })
  languages!: readonly string[];

  @Field(() => Boolean, {
    description:
      "Whether Kith's pages offer TON Connect, and `/tonconnect-manifest.json` is served.",
  })
  tonConnectEnabled!: boolean;

  @Field(() => Boolean, { description: 'Whether staff can impersonate users.' })
  impersonationEnabled!: boolean;

  @Field(() => [String], {
    description:
      'Those of `password`, `code`, `link`, `passkey`, `provider` and `wallet` that are on.',
  })
  signInMethods!: string[];

  @Field(() => [String], { description: 'The identity providers that are set up.' })
  providers!: string[];

  @Field(() => Boolean, { description: 'Whether codes can be sent to phones.' })
  smsEnabled!: boolean;

  @Field(() => [String], {
    description: 'Those of `wallets`, `referrals` and `points` that are off.',
  })
  disabledFeatures!: string[];

  @Field(() => String, {
    description:
      'Who may sign up: anyone (`open`), those with a `referral` code, or nobody (`invite`).',
  })
  signup!: string;

  @Field(() => Boolean, {
    description: 'Whether a new account needs a verified email, as under SIGNUP_DOMAINS.',
  })
  signupNeedsEmail!: boolean;

  @Field(() => String, { description: 'The captcha that is on: `off`, `altcha` or `turnstile`.' })
  captcha!: string;

  @Field(() => [FieldDescription], { description: 'The custom fields that their owner may read.' })
  userFields!: FieldDescription[];

  @Field(() => [String], {
    description: 'The roles to choose from at sign-up. The first is the default.',
  })
  signupRoles!: string[];

  @Field(() => Int, { description: 'The fewest characters that a password may have.' })
  passwordMinLength!: number;

  @Field(() => String, { nullable: true, description: 'Where the terms can be read.' })
  termsUrl?: string;

  @Field(() => String, {
    nullable: true,
    description: 'If set, creating an account needs `acceptTerms`.',
  })
  termsVersion?: string;

  @Field(() => [Level], { description: 'The levels, lowest first.' })
  levels!: Level[];

  @Field(() => Int, {
    description: 'The points that an activated referral earns. 0 if points or referrals are off.',
  })
  referralReward!: number;

  @Field(() => [String], {
    description: 'What the profile page shows beside the name, as PROFILE_FIELDS lists it.',
  })
  profileFields!: string[];

  @Field(() => String, {
    nullable: true,
    description: "Only in `kith dev`: the first admin's email, unless ADMIN_PASSWORD is set.",
  })
  devAdminEmail?: string;
}

/** The fields that features fill. The pages ask for them, so they stay when a feature is left out. */
export type PublicFeatureSettings = Pick<
  PublicSettings,
  | 'providers'
  | 'tonConnectEnabled'
  | 'levels'
  | 'referralReward'
  | 'profileFields'
  | 'captcha'
  | 'impersonationEnabled'
  | 'devAdminEmail'
>;

const WITHOUT_FEATURES: PublicFeatureSettings = {
  providers: [],
  tonConnectEnabled: false,
  levels: [],
  captcha: 'off',
  referralReward: 0,
  profileFields: [],
  impersonationEnabled: false,
};

@Resolver()
export class SettingsResolver {
  constructor(
    private readonly all: Settings,
    private readonly ofFeatures: Partial<PublicFeatureSettings>[],
    private readonly smsEnabled: boolean,
  ) {}

  @Query(() => PublicSettings, { description: 'The settings that anyone may see.' })
  @AllowAnyone()
  settings(): PublicSettings {
    const { APP_NAME, TERMS_URL, TERMS_VERSION, tables } = this.all;
    const own: PublicSettings = {
      ...WITHOUT_FEATURES,
      appName: APP_NAME,
      appUrl: this.all.APP_URL,
      logoUrl: this.all.LOGO_URL,
      brandColor: this.all.BRAND_COLOR,
      languages: this.all.languages.offered,
      signInMethods: enabledMethods(this.all),
      smsEnabled: this.smsEnabled,
      disabledFeatures: this.all.DISABLED_FEATURES,
      signup: this.all.SIGNUP,
      signupNeedsEmail: this.all.SIGNUP_DOMAINS.length > 0,
      userFields: tables.userFields.filter(({ read }) => read !== 'staff'),
      signupRoles: tables.signupRoles,
      passwordMinLength: PASSWORD_MIN_LENGTH,
      termsUrl: TERMS_URL,
      termsVersion: TERMS_VERSION,
    };
    return this.ofFeatures.reduce<PublicSettings>((all, fields) => ({ ...all, ...fields }), own);
  }

  @Query(() => String, {
    description:
      'Checks a `return_to`, and gives the spelling to follow. One that Kith does not send browsers to is `BAD_USER_INPUT`.',
  })
  @AllowAnyone()
  returnUrl(
    @Arg('url', () => String, {
      description: 'A whole URL at `PUBLIC_URL`, `APP_URL` or one of `ALLOWED_ORIGINS`.',
    })
    url: string,
  ): string {
    return readReturnUrl(this.all, url, 'url').href;
  }
}
