import { parse } from 'graphql';
import {
  AllowAnyone,
  AllowPermission,
  AllowUser,
  Arg,
  Args,
  batchLoader,
  connectionOf,
  CurrentActor,
  CurrentViewer,
  Field,
  FieldResolver,
  findPage,
  index,
  InputType,
  Int,
  KithError,
  loaderOfOne,
  Mutation,
  ObjectId,
  ObjectType,
  OptionalViewer,
  PageArgs,
  Personal,
  prop,
  PublicUser,
  Query,
  Resolver,
  Root,
  Stored,
  Stream,
  User,
  z,
  type Actor,
  type Feature,
  type Services,
  type Viewer,
} from '../../src/index.js';

@ObjectType()
@Stored('notes')
@Personal({ hiddenFields: ['score'] })
@index({ userId: 1, createdAt: -1, _id: -1 })
export class Note {
  _id!: ObjectId;

  @prop({ type: ObjectId })
  userId!: ObjectId;

  @Field(() => String)
  @prop({ type: String })
  text!: string;

  @prop({ type: Number, default: 0 })
  score?: number;

  @prop({ type: Date })
  createdAt!: Date;
}

@InputType()
class NoteInput {
  @Field(() => String)
  text!: string;
}

const NoteConnection = connectionOf(Note, 'Note');
const settings = { variables: { NOTE_LENGTH: z.coerce.number().int().default(20) } };

/** Between the access rule of `addNote` and its transaction. */
const pause = { beforeWrite: async () => {} };

@Resolver(() => User)
class NotesResolver {
  private readonly model;
  private readonly byId;

  constructor(private readonly kith: Services) {
    this.model = kith.database.model(Note);
    this.byId = loaderOfOne(this.model, '_id');
  }

  @Mutation(() => Note)
  @AllowUser()
  async addNote(
    @CurrentViewer() { user }: Viewer,
    @Arg('input', () => NoteInput) { text }: NoteInput,
  ) {
    const { database, users, topics, clock, settingsOf } = this.kith;
    const note = { _id: new ObjectId(), userId: user._id, text, createdAt: clock.now() };
    await pause.beforeWrite();
    return database.transaction(async (tx) => {
      await users.lockSignedIn(tx, user);
      await this.model.insertOne(note, { session: tx });
      await topics.publish(tx, `notes of ${user._id}`, note._id);
      await topics.publish(tx, 'notes', note._id);
      // Late, so that there is something to roll back.
      if (text.length > settingsOf(settings).NOTE_LENGTH)
        throw new KithError('BAD_USER_INPUT', 'Too long.', { field: 'text' });
      return note;
    });
  }

  @FieldResolver(() => NoteConnection)
  notes(@Root() user: User, @Args(() => PageArgs) page: PageArgs) {
    return findPage(this.model, { userId: user._id }, page);
  }

  @Stream(() => Note)
  @AllowUser()
  myNoteAdded(@CurrentViewer() { user }: Viewer) {
    return this.kith.topics.listen(`notes of ${user._id}`, (id) => this.byId.load(id));
  }

  @Stream(() => Note)
  @AllowPermission('read_notes')
  anyNoteAdded() {
    return this.kith.topics.listen('notes', (id) => this.byId.load(id));
  }

  @Query(() => PublicUser)
  @AllowPermission('create_events')
  host(@CurrentViewer() { user }: Viewer) {
    return this.kith.users.loadPublic(user._id);
  }

  @Query(() => String)
  @AllowPermission('create_events')
  actorId(@CurrentActor() actor: Actor) {
    return actor.id.toString();
  }

  @Query(() => Boolean)
  @AllowAnyone()
  mayHost(@OptionalViewer() viewer: Viewer | undefined) {
    return viewer !== undefined && this.kith.holds(viewer, 'create_events');
  }
}

@Resolver(() => PublicUser)
class NoteCountResolver {
  private readonly counts;

  constructor({ database }: Services) {
    this.counts = batchLoader(async (ids: readonly ObjectId[]) => {
      const found = await database.model(Note).find({ userId: { $in: ids } });
      return ids.map((id) => found.filter(({ userId }) => userId.equals(id)).length);
    });
  }

  @FieldResolver(() => Int)
  noteCount(@Root() user: PublicUser) {
    return this.counts.load(user._id);
  }
}

/** An app's feature that uses all of the library. */
export const notes: Feature = {
  settings,
  collections: [Note],
  create: (kith) => ({ resolvers: [new NotesResolver(kith), new NoteCountResolver(kith)] }),
};

export const addNote = (text: string) =>
  parse(`mutation { addNote(input: { text: "${text}" }) { text } }`);

/** Holds the next `addNote`. It resolves once that has arrived, with the function that lets it go on. */
export function holdNextNote() {
  return new Promise<() => void>((arrived) => {
    pause.beforeWrite = () => {
      pause.beforeWrite = async () => {};
      return new Promise((goOn) => arrived(goOn));
    };
  });
}
