import { Arg, Ctx, Mutation, Resolver } from 'type-graphql';
import type { Actor, RequestContext, Viewer } from '../../../core/access/context.js';
import {
  AllowPermission,
  AllowUser,
  CurrentActor,
  CurrentViewer,
} from '../../../core/access/rules.js';
import type { Core } from '../../../core/core.js';
import { UserIdArg } from '../../../core/users/user-id-arg.js';
import { User } from '../../../core/users/user.js';
import { parseId } from '../../../platform/database/object-id.js';
import { assertImpersonatorMay } from './impersonated-edit.js';
import type { ProfileEditor } from './profile-editor.js';
import { readEdit } from './read-edit.js';
import { UpdateProfileInput } from './update-profile-input.js';
import { UpdateUserInput } from './update-user-input.js';
import type { UserEditor } from './user-editor.js';

@Resolver()
export class ProfileResolver {
  constructor(
    private readonly services: Pick<Core, 'platform' | 'customFields'>,
    private readonly editor: ProfileEditor,
    private readonly userEditor: UserEditor,
  ) {}

  @Mutation(() => User, {
    description: "Changes the caller's details at the paths given. One bad value changes nothing.",
  })
  @AllowUser({ whileImpersonated: true })
  updateProfile(
    @Arg('input', () => UpdateProfileInput, { description: 'The values to change.' })
    input: UpdateProfileInput,
    @CurrentViewer() viewer: Viewer,
    @Ctx() { client }: RequestContext,
  ): Promise<User> {
    const edit = readEdit(input, viewer.user, 'owner', this.services);
    assertImpersonatorMay(viewer, edit);
    return this.editor.edit(viewer, edit, client);
  }

  @Mutation(() => User, {
    description: "Changes a user's details. One bad value changes nothing. Needs `manage_users`.",
  })
  @AllowPermission('manage_users')
  updateUser(
    @UserIdArg() userId: string,
    @Arg('input', () => UpdateUserInput, { description: 'The values to change.' })
    input: UpdateUserInput,
    @CurrentActor() actor: Actor,
    @Ctx() { viewer }: RequestContext,
  ): Promise<User> {
    return this.userEditor.edit(actor, viewer, parseId(userId, 'userId'), input);
  }
}
