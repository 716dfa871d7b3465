import { connectionOf, Field, ID, index, ObjectId, ObjectType, prop, Stored } from 'kith-identity';

@ObjectType()
@Stored('posts')
@index({ userId: 1, createdAt: -1, _id: -1 })
@index({ createdAt: -1, _id: -1 })
export class Post {
  @Field(() => ID, { name: 'id' })
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  @Field(() => String)
  @prop({ type: String })
  text!: string;

  @Field(() => Date)
  @prop({ type: Date })
  createdAt!: Date;
}

export const PostConnection = connectionOf(Post, 'Post');
