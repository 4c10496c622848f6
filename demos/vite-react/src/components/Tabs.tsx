import { type KeyboardEvent, type ReactElement, type ReactNode, useId, useState } from 'react';

interface TabsProps {
  label: string;
  tabs: { title: string; content: ReactNode }[];
}

const ARROW_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs({ label, tabs }: TabsProps): ReactElement {
  const id = useId();
  const [selected, setSelected] = useState(0);

  function moveWithArrows(event: KeyboardEvent<HTMLElement>): void {
    const step = ARROW_STEPS[event.key];
    if (!step) return;
    const next = (selected + step + tabs.length) % tabs.length;
    setSelected(next);
    event.currentTarget.querySelectorAll('button')[next]?.focus();
  }

  return (
    <section className="card">
      <div role="tablist" aria-label={label} onKeyDown={moveWithArrows}>
        {tabs.map(({ title }, index) => (
          <button
            key={title}
            type="button"
            role="tab"
            id={`${id}-tab-${index}`}
            aria-controls={`${id}-panel-${index}`}
            aria-selected={index === selected}
            tabIndex={index === selected ? 0 : -1}
            onClick={() => setSelected(index)}
          >
            {title}
          </button>
        ))}
      </div>
      {tabs.map(({ title, content }, index) => (
        <div
          key={title}
          role="tabpanel"
          id={`${id}-panel-${index}`}
          aria-labelledby={`${id}-tab-${index}`}
          hidden={index !== selected}
        >
          {index === selected && content}
        </div>
      ))}
    </section>
  );
}
