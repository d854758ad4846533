import type { KeyboardEvent, ReactNode } from 'react';

interface Props<Tab extends string> {
  label: string;
  /** The id of the element that shows the current tab. */
  controls: string;
  tabs: readonly Tab[];
  current: Tab;
  onChoose(tab: Tab): void;
}

export function Tabs<Tab extends string>({ label, controls, tabs, current, onChoose }: Props<Tab>): ReactNode {
  function moveByArrow(event: KeyboardEvent): void {
    const step = Number(event.key === 'ArrowRight') - Number(event.key === 'ArrowLeft');
    if (step === 0) return;
    event.preventDefault();
    const next = (tabs.indexOf(current) + step + tabs.length) % tabs.length;
    onChoose(tabs[next]);
    (event.currentTarget.parentElement!.children[next] as HTMLElement).focus();
  }
  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          aria-selected={tab === current}
          aria-controls={controls}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChoose(tab)}
          onKeyDown={moveByArrow}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}
