import { type ReactElement, useRef } from 'react';
import { COFFEES } from '../data/coffees';
import type { OrderBookProps } from '../data/orders';
import { Icon } from './Icon';

export function NewOrderDialog({ onAdd }: Pick<OrderBookProps, 'onAdd'>): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);

  function placeOrder(fields: FormData): void {
    onAdd({
      customer: String(fields.get('customer')),
      coffee: String(fields.get('coffee')),
      kilos: Number(fields.get('kilos')),
    });
    dialog.current?.close();
  }

  return (
    <>
      <button
        type="button"
        className="button primary"
        data-testid="new-order"
        onClick={() => dialog.current?.showModal()}
      >
        <Icon name="plus" />
        New order
      </button>
      <dialog ref={dialog} aria-labelledby="new-order-title">
        <form className="fields" action={placeOrder}>
          <div>
            <h2 id="new-order-title">Add an order</h2>
            <p className="muted">It joins the next roast.</p>
          </div>
          <label>
            Customer
            <input name="customer" placeholder="Corner Café" required />
          </label>
          <label>
            Coffee
            <select name="coffee">
              {COFFEES.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          </label>
          <label>
            Weight in kilos
            <input name="kilos" type="number" min="1" defaultValue="10" required />
          </label>
          <footer>
            <button type="button" className="button" onClick={() => dialog.current?.close()}>
              Cancel
            </button>
            <button type="submit" className="button primary">
              Place order
            </button>
          </footer>
        </form>
      </dialog>
    </>
  );
}
