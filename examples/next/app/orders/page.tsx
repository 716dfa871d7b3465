import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { getSession, sessions } from '../sessions';

export default async function Orders(): Promise<ReactNode> {
  const session = await getSession();
  if (!session) redirect(sessions.signInUrl('/orders'));
  return <h1>Orders of {session.user.email}</h1>;
}
