import type { ReactNode } from 'react';
import { Shell } from './shell';
import { getSession } from './sessions';

export const metadata = { title: 'Shop', icons: 'data:,' };

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const session = await getSession();
  return (
    <html lang="en">
      <body
        style={{
          maxWidth: '40rem',
          margin: '2rem auto',
          font: '1rem/1.5 system-ui',
          overflowWrap: 'anywhere',
        }}
      >
        <Shell user={session?.user ?? null}>{children}</Shell>
      </body>
    </html>
  );
}
