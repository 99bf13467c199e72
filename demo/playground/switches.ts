/** The switches for language, theme and read-only. */
import 'schema-form-element/locales/ar';
import 'schema-form-element/locales/de';
import 'schema-form-element/locales/es';
import 'schema-form-element/locales/fr';
import 'schema-form-element/locales/ja';
import 'schema-form-element/locales/pt';
import 'schema-form-element/locales/zh';
import { find } from '../site/find.js';
import { LANGUAGES, type View } from './state.js';
import { form } from './workbench.js';

const language = find<HTMLSelectElement>('#language');
const theme = find<HTMLSelectElement>('#theme');
const readonly = find<HTMLInputElement>('#readonly');
/** The language to return to after an example that has one of its own. */
let preferred = 'en';

language.append(...Object.entries(LANGUAGES).map(([code, name]) => new Option(name, code)));
language.addEventListener('change', () => (preferred = language.value));
find('.switches').addEventListener('change', apply);

function apply(): void {
  Object.assign(find('#stage'), {
    lang: language.value,
    dir: language.value === 'ar' ? 'rtl' : 'ltr',
  });
  document.documentElement.dataset.theme = theme.value;
  form.readonly = readonly.checked;
  for (const button of document.querySelectorAll<HTMLButtonElement>(
    '#preview > .buttons > :not(#submit)',
  )) {
    button.disabled = readonly.checked;
  }
}

export function currentView(): View {
  return { language: language.value, theme: theme.value, readonly: readonly.checked };
}

export function showView(view: Partial<View>): void {
  language.value = view.language ?? preferred;
  theme.value = view.theme ?? theme.value;
  readonly.checked = view.readonly ?? readonly.checked;
  apply();
}
