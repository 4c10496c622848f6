import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactElement, ReactNode } from 'react';
import './guide.css';

export const metadata: Metadata = { title: 'Cairn · Day walks' };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en">
      <body>
        <header className="banner">
          <Link href="/">▲ Cairn</Link>
          <p id="forecast">On the tops today: 9 °C, light wind</p>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
