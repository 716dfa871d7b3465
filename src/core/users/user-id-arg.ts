import { Arg, ID } from 'type-graphql';

export function UserIdArg(): ParameterDecorator {
  return Arg('userId', () => ID, {
    description: "Someone who holds none of Kith's own permissions that the caller lacks.",
  }) as ParameterDecorator;
}
