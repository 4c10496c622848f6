import type { ReactElement } from 'react';
import { PageHeader } from '../components/PageHeader';
import { Tabs } from '../components/Tabs';

const ALERTS = ['An order is placed', 'A coffee runs low', 'A delivery is late'];

const roastery = (
  <div className="fields">
    <label>
      Trading name
      <input defaultValue="Kiln Coffee Roasters" />
    </label>
    <label>
      Address for orders
      <input type="email" defaultValue="orders@example.test" />
    </label>
  </div>
);

const delivery = (
  <div className="fields">
    <label>
      Carrier
      <select>
        <option>Cargo bike</option>
        <option>Electric van</option>
        <option>Parcel post</option>
      </select>
    </label>
    <label>
      Free delivery from, in kilos
      <input type="number" min="0" defaultValue="15" />
    </label>
  </div>
);

const alerts = (
  <div className="fields">
    {ALERTS.map((alert) => (
      <label key={alert} className="choice">
        <input type="checkbox" defaultChecked />
        {alert}
      </label>
    ))}
  </div>
);

export function Settings(): ReactElement {
  return (
    <>
      <PageHeader title="Settings" summary="How the roastery trades, delivers and keeps you posted." />
      <Tabs
        label="Settings"
        tabs={[
          { title: 'Roastery', content: roastery },
          { title: 'Delivery', content: delivery },
          { title: 'Alerts', content: alerts },
        ]}
      />
    </>
  );
}
