import { parse } from 'graphql';
import mongoose from 'mongoose';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import {
  AllowUser,
  CurrentViewer,
  Embedded,
  Field,
  FieldResolver,
  ObjectId,
  ObjectType,
  Personal,
  prop,
  Resolver,
  Stored,
  Stream,
  User,
  type Feature,
  type Viewer,
} from '../../src/index.js';
import { Stops } from '../../src/platform/stops.js';
import { DeleteAccountDocument, SignOutDocument } from '../generated/operations.js';
import { prepareKith } from '../support/kith.js';

// What an app may easily get wrong, and Kith must bear.

@Embedded()
class Recipient {
  @prop({ type: String })
  street?: string;
}

@ObjectType()
@Stored('invoices')
@Personal({ onErasure: { $unset: { name: true, 'recipient.street': true } } })
class Invoice {
  @prop({ type: ObjectId })
  userId!: ObjectId;

  @Field(() => String)
  @prop({ type: String, immutable: true })
  name?: string;

  @prop({ type: () => Recipient })
  recipient?: Recipient;
}

@Resolver(() => User)
class InvoiceResolver {
  @FieldResolver(() => String)
  caller(@CurrentViewer() { user }: Viewer) {
    return user._id.toString();
  }

  @Stream(() => Invoice)
  @AllowUser()
  invoices(): AsyncIterable<Invoice> {
    const next = () => new Promise<never>(() => {});
    const end = () => Promise.reject(new Error('The clean-up failed.'));
    return { [Symbol.asyncIterator]: () => ({ next, return: end }) };
  }
}

const invoices: Feature = {
  collections: [Invoice],
  create: () => ({ resolvers: [new InvoiceResolver()] }),
};
const kith = await prepareKith();
afterAll(() => kith.stop());
kith.embedding = { features: [invoices] };
await kith.restart();
const signUp = () => kith.signUp({ password: null });

test('erasure takes an immutable field too, and a nested one', async () => {
  const person = await signUp();
  const userId = new ObjectId(person.id);
  const stored = kith.db.collection('invoices');
  await stored.insertOne({ userId, name: 'Ada', recipient: { street: 'Strand' } });

  await person.run(DeleteAccountDocument);

  const left = await stored.findOne({ userId }, { projection: { _id: false } });
  expect(left).toEqual({ userId, recipient: {} });
});

test('a field does not borrow the viewer whom another rule let through', async () => {
  const query = parse('mutation { acceptTerms { caller } }');
  await expect((await signUp()).run(query)).rejects.toMatchObject({
    code: 'INTERNAL_SERVER_ERROR',
  });
  expect(kith.logs.join()).toContain('Try @OptionalViewer');
});

test('a subscription that fails as it ends is logged', async () => {
  const person = await signUp();
  await person.subscribe(parse('subscription { invoices { name } }'));
  await person.run(SignOutDocument);
  await expect.poll(() => kith.logs.join()).toContain('The clean-up failed.');
});

test("the app's sanitizeFilter does not reach Kith's queries", async () => {
  mongoose.set('sanitizeFilter', true);
  onTestFinished(() => void mongoose.set('sanitizeFilter', false));
  expect(await (await signUp()).run(DeleteAccountDocument)).toEqual({ deleteAccount: true });
});

test('a startWork that gives no way to stop does not cut the stop short', async () => {
  const stops = new Stops();
  const ran: string[] = [];
  stops.add(() => void ran.push('database'));
  stops.add(undefined as never);
  await stops.run();
  expect(ran).toEqual(['database']);
});
