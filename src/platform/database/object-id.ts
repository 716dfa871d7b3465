import { Types } from 'mongoose';
import { badInput } from '../errors.js';

export const ObjectId: typeof Types.ObjectId = Types.ObjectId;
export type ObjectId = Types.ObjectId;

export function isObjectId(text: string): boolean {
  return /^[0-9a-f]{24}$/i.test(text);
}

export function parseId(text: string, field: string): ObjectId {
  if (!isObjectId(text)) throw badInput(field, 'This is not an id. An id has 24 hex digits.');
  return new ObjectId(text);
}
