export const LANGUAGES = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  pt: 'Português',
  ja: '日本語',
  zh: '中文',
  ar: 'العربية',
};

/** The switches above the form, each of which has its name as its id. */
export interface View {
  language: string;
  theme: string;
  mode: 'edit' | 'view';
  readonly: boolean;
  compact: boolean;
  markdown: boolean;
}

/** The schema of each switch, for a link to be checked against. */
export const viewProperties: Record<keyof View, object> = {
  language: { enum: Object.keys(LANGUAGES) },
  theme: { enum: ['system', 'light', 'dark'] },
  mode: { enum: ['edit', 'view'] },
  readonly: { type: 'boolean' },
  compact: { type: 'boolean' },
  markdown: { type: 'boolean' },
};
