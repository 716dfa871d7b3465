import { Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import type { RequestContext } from '../access/context.js';
import { AllowPermission } from '../access/rules.js';
import { PublicUser } from '../users/public-user.js';
import { User } from '../users/user.js';
import type { CustomFields } from './custom-fields.js';
import { FieldDescription } from './description.js';
import { CustomFieldsType, PublicCustomFields } from './placeholders.js';

@Resolver(() => User)
export class CustomFieldsResolver {
  constructor(private readonly customFields: CustomFields) {}

  @Query(() => [FieldDescription], {
    description: 'All custom fields, also those that only staff read. Needs `view_users`.',
  })
  @AllowPermission('view_users')
  userFields(): FieldDescription[] {
    return this.customFields.table.all;
  }

  @FieldResolver(() => CustomFieldsType, { name: 'custom', description: 'The custom fields.' })
  async shownFields(@Root() user: User, @Ctx() context: RequestContext): Promise<object> {
    const { customFields } = this;
    const hasStaffField = customFields.table.all.some(({ read }) => read === 'staff');
    const reader = hasStaffField ? await customFields.readerOf(context) : 'owner';
    return customFields.shownTo(reader, user._id);
  }
}

@Resolver(() => PublicUser)
export class PublicCustomFieldsResolver {
  constructor(private readonly customFields: CustomFields) {}

  @FieldResolver(() => PublicCustomFields, {
    nullable: true,
    description: 'The custom fields that are public.',
  })
  custom(@Root() { _id, isProfileShown }: PublicUser): Promise<object> | undefined {
    return isProfileShown ? this.customFields.shownTo('public', _id) : undefined;
  }
}
