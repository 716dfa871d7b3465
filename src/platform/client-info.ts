import type { ObjectId } from './database/object-id.js';

/** What a request tells about where it came from. Only `ipAddress` is more than the client's word. */
export interface ClientInfo {
  ipAddress: string;
  userAgent?: string;
  /** From the header that LOCATION_HEADER names, and only behind a trusted proxy. */
  location?: string;
  acceptLanguage?: string;
  origin?: string;
  /** Set by the guard, once it has let an impersonation through. */
  impersonatorId?: ObjectId;
}
