import { find } from '../site/find.js';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Makes the tabs inside `holder` work, and returns a function that selects one by its panel's id. */
export function tabsIn(holder: Element): (id: string) => void {
  const tabs = [...holder.querySelectorAll<HTMLElement>(':scope > [role=tablist] > [role=tab]')];
  const panelOf = (tab: Element): string => tab.getAttribute('aria-controls')!;

  function select(id: string): void {
    for (const tab of tabs) {
      const isSelected = panelOf(tab) === id;
      tab.setAttribute('aria-selected', String(isSelected));
      tab.tabIndex = isSelected ? 0 : -1;
      find(`#${panelOf(tab)}`).hidden = !isSelected;
    }
  }

  for (const tab of tabs) {
    tab.addEventListener('click', () => select(panelOf(tab)));
    tab.addEventListener('keydown', ({ key }) => {
      if (!STEPS[key]) return;
      const shown = tabs.filter((each) => !each.hidden);
      const next = shown.at((shown.indexOf(tab) + STEPS[key]) % shown.length)!;
      select(panelOf(next));
      next.focus();
    });
  }
  select(panelOf(tabs[0]!));
  return select;
}
