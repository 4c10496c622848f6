import type { ReactElement } from 'react';
import { NavLink } from 'react-router';
import { Icon, type IconName } from './Icon';

const LINKS: { to: string; label: string; icon: IconName }[] = [
  { to: '/', label: 'Overview', icon: 'overview' },
  { to: '/orders', label: 'Orders', icon: 'orders' },
  { to: '/plans', label: 'Plans', icon: 'plans' },
  { to: '/settings', label: 'Settings', icon: 'settings' },
];

export function Sidebar(): ReactElement {
  return (
    <aside className="sidebar">
      <div className="brand">
        <img src="/logo.svg" alt="" width="28" height="28" />
        Kiln
      </div>
      <nav aria-label="Main">
        {LINKS.map(({ to, label, icon }) => (
          <NavLink key={to} to={to} end>
            <Icon name={icon} />
            {label}
          </NavLink>
        ))}
      </nav>
      <p className="next-roast">
        <span className="muted">Next roast</span>
        <strong>Thursday, 6:00</strong>
      </p>
    </aside>
  );
}
