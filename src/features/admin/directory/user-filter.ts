import { Field, ID, InputType } from 'type-graphql';
import { CustomFieldsFilter } from '../../../core/custom-fields/placeholders.js';
import { UserStatus } from '../../../core/users/standing.js';

@InputType({ description: 'Narrows a list of users. All that is given must hold.' })
export class UserFilter {
  @Field(() => String, {
    nullable: true,
    description:
      'The start of a name, email, phone or username, or a whole @domain, id, uuid, externalId or proven wallet address.',
  })
  search?: string | null;

  @Field(() => [ID], { nullable: true, description: 'Up to 100 ids. Deleted users match too.' })
  ids?: string[] | null;

  @Field(() => String, { nullable: true, description: 'A role as assigned. USER matches all.' })
  role?: string | null;

  @Field(() => UserStatus, { nullable: true, description: 'Without it, all but DELETED.' })
  status?: UserStatus | null;

  @Field(() => String, { nullable: true, description: 'How the account was created.' })
  authProvider?: string | null;

  @Field(() => CustomFieldsFilter, { nullable: true, description: 'Searchable custom fields.' })
  custom?: Record<string, unknown> | null;
}
