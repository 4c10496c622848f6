const mounted = (imports, view) => `import { useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
${imports}
function App() {
  const [isOpen, setOpen] = useState(true);
  return <main><h1>Account</h1>${view}</main>;
}
createRoot(document.getElementById('app')).render(<App />);`;

const FORM = '<input aria-label="Name" /> <button>Save changes</button>';
const CARD = `style={{ position: 'fixed', top: 120, left: 200, padding: 60, background: '#fff' }}`;
const DIMMED = `style={{ position: 'fixed', inset: 0, background: '#0008' }}`;

/** Each library's own way to show an open dialog, a menu, and a page rendered on the server. */
export const REACT_APPS = {
  'radix.jsx': mounted(
    `import * as Dialog from '@radix-ui/react-dialog';`,
    `<Dialog.Root open={isOpen} onOpenChange={setOpen}><Dialog.Portal><Dialog.Overlay ${DIMMED} />
      <Dialog.Content ${CARD}><Dialog.Title>Profile</Dialog.Title><Dialog.Description>Yours.</Dialog.Description>${FORM}</Dialog.Content>
    </Dialog.Portal></Dialog.Root>`,
  ),
  'mui.jsx': mounted(
    `import Dialog from '@mui/material/Dialog';`,
    `<Dialog open={isOpen} onClose={() => setOpen(false)}><div style={{ padding: 60 }}>${FORM}</div></Dialog>`,
  ),
  'aria.jsx': mounted(
    `import { Dialog, Modal, ModalOverlay } from 'react-aria-components';`,
    `<ModalOverlay isDismissable isOpen={isOpen} onOpenChange={setOpen} ${DIMMED}>
      <Modal ${CARD}><Dialog aria-label="Profile">${FORM}</Dialog></Modal>
    </ModalOverlay>`,
  ),
  'trap.jsx': mounted(
    `import { createFocusTrap } from 'focus-trap';
    function Trap({ onClose }) {
      useEffect(() => {
        createFocusTrap('#trap', { onDeactivate: onClose, clickOutsideDeactivates: true, isolateSubtrees: true }).activate();
      }, []);
      return <div id="trap" role="dialog" ${CARD}>${FORM}</div>;
    }`,
    '{isOpen && <Trap onClose={() => setOpen(false)} />}',
  ),
  'menu.jsx': mounted(
    `import * as Menu from '@radix-ui/react-dropdown-menu';`,
    `<Menu.Root><Menu.Trigger>Actions</Menu.Trigger><Menu.Portal><Menu.Content style={{ background: '#fff', padding: 30 }}>
      <Menu.Item>Move</Menu.Item><Menu.Item>Rename</Menu.Item>
    </Menu.Content></Menu.Portal></Menu.Root>`,
  ),
  'Hot.jsx': `import { useEffect, useState } from 'react';
    export function Hot() {
      const [renders, setRenders] = useState(0);
      useEffect(() => {
        const timer = setInterval(() => setRenders((count) => count + 1), 50);
        return () => clearInterval(timer);
      }, []);
      return <section><h2>First draft</h2><p><button key={renders} style={{ width: 120 }}>Buy now</button></p></section>;
    }`,
  'rerender.jsx': mounted(`import { Hot } from './Hot.jsx';`, '<Hot />'),
  'Document.jsx': `import { useEffect, useState } from 'react';
    export function Document() {
      const [isHydrated, setHydrated] = useState(false);
      useEffect(() => setHydrated(true), []);
      return <html lang="en"><head><title>App</title><link rel="icon" href="data:," /></head>
        <body><h1>{isHydrated ? 'Hydrated' : 'From the server'}</h1><button>Buy now</button></body></html>;
    }`,
  'hydrate.jsx': `import { hydrateRoot } from 'react-dom/client';
    import { Document } from './Document.jsx';
    window.hydrate = () => hydrateRoot(document, <Document />);`,
};
