import Link from 'next/link';
import type { ReactNode } from 'react';
import { getSession } from './sessions';

export default async function Home(): Promise<ReactNode> {
  const session = await getSession();
  return (
    <>
      <h1>Welcome, {session?.user.firstName ?? 'stranger'}</h1>
      <Link href="/orders">Your orders</Link>
    </>
  );
}
