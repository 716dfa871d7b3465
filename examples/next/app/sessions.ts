import { createSessionHandler } from 'kith-identity-client/server';
import { headers } from 'next/headers';
import { cache } from 'react';

export const sessions = createSessionHandler({
  url: process.env.NEXT_PUBLIC_KITH_URL!,
  handlerUrl: `${process.env.APP_URL}/api/kith`,
});

// One call to Kith for a page, however many components ask.
export const getSession = cache(async () => sessions.getSession(await headers()));
