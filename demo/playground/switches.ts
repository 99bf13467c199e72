/** The switches above the form. What the user has set outlasts a change of example. */
import 'schema-form-element/locales/ar';
import 'schema-form-element/locales/de';
import 'schema-form-element/locales/es';
import 'schema-form-element/locales/fr';
import 'schema-form-element/locales/ja';
import 'schema-form-element/locales/pt';
import 'schema-form-element/locales/zh';
import { find } from '../site/find.js';
import { LANGUAGES, viewProperties, type View } from './view.js';
import { form } from './workbench.js';

const NAMES = Object.keys(viewProperties) as (keyof View)[];

const switchOf = (name: string): HTMLInputElement => find(`.switches #${name}`);
const propertyOf = (name: string): 'checked' | 'value' =>
  switchOf(name).type === 'checkbox' ? 'checked' : 'value';
const read = (name: string): [string, unknown] => [name, switchOf(name)[propertyOf(name)]];

find('#language').append(
  ...Object.entries(LANGUAGES).map(([code, name]) => new Option(name, code)),
);

/** What to return to after an example or a link that has set switches of its own. */
const preferred = currentView();

find('.switches').addEventListener('change', ({ target }) => {
  Object.assign(preferred, Object.fromEntries([read((target as Element).id)]));
  apply();
});

function apply(): void {
  const { language, theme, ...properties } = currentView();
  Object.assign(find('#stage'), { lang: language, dir: language === 'ar' ? 'rtl' : 'ltr' });
  document.documentElement.dataset.theme = theme;
  Object.assign(form, properties);
  for (const button of document.querySelectorAll<HTMLButtonElement>(
    '#preview > .buttons > :not(#submit)',
  )) {
    button.disabled = properties.readonly || properties.mode === 'view';
  }
}

export function currentView(): View {
  return Object.fromEntries(NAMES.map(read)) as unknown as View;
}

export function showView(view: Partial<View>): void {
  for (const name of NAMES) {
    Reflect.set(switchOf(name), propertyOf(name), view[name] ?? preferred[name]);
  }
  apply();
}
