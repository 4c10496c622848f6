import type { ReactElement, ReactNode } from 'react';

interface PageHeaderProps {
  title: string;
  summary: string;
  children?: ReactNode;
}

export function PageHeader({ title, summary, children }: PageHeaderProps): ReactElement {
  return (
    <header className="page-header">
      <div>
        <h1>{title}</h1>
        <p className="muted">{summary}</p>
      </div>
      {children}
    </header>
  );
}
