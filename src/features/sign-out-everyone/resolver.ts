import { Field, Mutation, ObjectType, Resolver } from 'type-graphql';
import type { Actor } from '../../core/access/context.js';
import { AllowPermission, CurrentActor } from '../../core/access/rules.js';
import type { SignOutEveryone } from './sign-out-everyone.js';

@ObjectType({ description: 'How far a sign-out of everyone has come.' })
class SignOutProgress {
  @Field(() => Boolean, {
    description: 'False if Kith goes on in the background, as it does beyond 10,000 users.',
  })
  isFinished!: boolean;
}

@Resolver()
export class SignOutEveryoneResolver {
  constructor(private readonly signOuts: SignOutEveryone) {}

  @Mutation(() => SignOutProgress, {
    description:
      "Ends every session of every user, the caller's too, and every sign-in under way. " +
      'API keys stay. Needs `manage_system` and a fresh session.',
  })
  @AllowPermission('manage_system', { fresh: true })
  async signOutEveryone(@CurrentActor() actor: Actor): Promise<SignOutProgress> {
    return { isFinished: await this.signOuts.byStaff(actor) };
  }
}
