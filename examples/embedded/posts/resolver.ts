import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  Arg,
  Args,
  CurrentViewer,
  FieldResolver,
  findPage,
  ID,
  KithError,
  loaderOfOne,
  Mutation,
  ObjectId,
  PageArgs,
  parseId,
  PublicUser,
  Query,
  Resolver,
  Root,
  Stream,
  User,
  type Loader,
  type Page,
  type Services,
  type Viewer,
} from 'kith-identity';
import { Post, PostConnection } from './post.js';

@Resolver(() => Post)
export class PostsResolver {
  private readonly postById: Loader<ObjectId, Post | undefined>;

  constructor(
    private readonly kith: Services,
    private readonly freeLength: number,
  ) {
    this.postById = loaderOfOne(kith.database.model(Post), '_id');
  }

  @Query(() => PostConnection)
  @AllowAnyone()
  posts(@Args(() => PageArgs) page: PageArgs): Promise<Page<Post>> {
    return findPage(this.kith.database.model(Post), {}, page);
  }

  @FieldResolver(() => PublicUser)
  author(@Root() post: Post): Promise<PublicUser> {
    return this.kith.users.loadPublic(post.userId);
  }

  @Mutation(() => Post)
  @AllowUser()
  async addPost(
    @CurrentViewer() { user }: Viewer,
    @Arg('text', () => String) text: string,
  ): Promise<Post> {
    const { database, users, customFields, topics, clock } = this.kith;
    const { plan } = await customFields.shownTo('owner', user._id);
    if (plan === 'free' && text.length > this.freeLength)
      throw new KithError('BAD_USER_INPUT', 'This is too long for your plan.', { field: 'text' });

    const post = { _id: new ObjectId(), userId: user._id, text, createdAt: clock.now() };
    await database.transaction(async (tx) => {
      await users.lockSignedIn(tx, user);
      await database.model(Post).insertOne(post, { session: tx });
      await topics.publish(tx, 'posts', post._id);
    });
    return post;
  }

  @Mutation(() => Boolean)
  @AllowPermission('moderate_posts')
  async removePost(@Arg('id', () => ID) id: string): Promise<boolean> {
    const posts = this.kith.database.model(Post);
    const { deletedCount } = await posts.deleteOne({ _id: parseId(id, 'id') });
    return deletedCount > 0;
  }

  @Stream(() => Post)
  @AllowUser()
  postAdded(): AsyncIterable<Post> {
    return this.kith.topics.listen('posts', (id) => this.postById.load(id));
  }
}

@Resolver(() => User)
export class UserPostsResolver {
  constructor(private readonly kith: Services) {}

  @FieldResolver(() => PostConnection)
  posts(@Root() user: User, @Args(() => PageArgs) page: PageArgs): Promise<Page<Post>> {
    return findPage(this.kith.database.model(Post), { userId: user._id }, page);
  }
}
