import { html, type TemplateResult } from 'lit';

const FRAME =
  'M4 3.5h12a1.5 1.5 0 011.5 1.5v10a1.5 1.5 0 01-1.5 1.5H4A1.5 1.5 0 012.5 15V5A1.5 1.5 0 014 3.5z';
const RING = 'M10 2.75a7.25 7.25 0 100 14.5 7.25 7.25 0 000-14.5z';
const NUMBER = 'M8 3.5l-1.5 13M13.5 3.5l-1.5 13M4 7.5h12.5M3.5 12.5H16';
const DATE =
  'M4.5 4.5h11a1 1 0 011 1V16a1 1 0 01-1 1h-11a1 1 0 01-1-1V5.5a1 1 0 011-1zM3.5 8.5h13M7 2.75v3M13 2.75v3';
const FILE =
  'M15.5 9.5l-5.7 5.7a3.5 3.5 0 01-5-5l6-6a2.4 2.4 0 013.4 3.4l-5.9 5.9a1.2 1.2 0 01-1.7-1.7L12 6.5';

/** Outlines on a grid of 20. */
const PATHS = {
  text: 'M4.5 6.5v-2h11v2M10 4.5v11M7.5 15.5h5',
  longText: 'M3.5 5h13M3.5 8.4h13M3.5 11.7h13M3.5 15h7',
  number: NUMBER,
  integer: NUMBER,
  money:
    'M3 5h14a1 1 0 011 1v8a1 1 0 01-1 1H3a1 1 0 01-1-1V6a1 1 0 011-1zM10 8a2 2 0 100 4 2 2 0 000-4zM5 10h.01M15 10h.01',
  percent: 'M15 5L5 15M6 4a2 2 0 100 4 2 2 0 000-4zM14 12a2 2 0 100 4 2 2 0 000-4z',
  choice: `${RING}M10 8a2 2 0 100 4 2 2 0 000-4zM10 9.5v1`,
  choices: 'M3.5 4h4.5v4.5H3.5zM3.5 11.5h4.5V16H3.5zM11 6.25h5.5M11 13.75h5.5',
  yesNo:
    'M5 3.5h10A1.5 1.5 0 0116.5 5v10a1.5 1.5 0 01-1.5 1.5H5A1.5 1.5 0 013.5 15V5A1.5 1.5 0 015 3.5zM7 10.2l2.2 2.2 4-4.6',
  date: DATE,
  dateTime: DATE,
  time: `${RING}M10 6v4l2.5 2`,
  email: 'M3.5 4.5h13a1 1 0 011 1v9a1 1 0 01-1 1h-13a1 1 0 01-1-1v-9a1 1 0 011-1zM3 6l7 5 7-5',
  phone:
    'M7 2.5h6A1.5 1.5 0 0114.5 4v12a1.5 1.5 0 01-1.5 1.5H7A1.5 1.5 0 015.5 16V4A1.5 1.5 0 017 2.5zM9 14.8h2',
  link: 'M8.5 11.5a3 3 0 004.3 0l2.7-2.7a3 3 0 00-4.3-4.3l-.7.7M11.5 8.5a3 3 0 00-4.3 0l-2.7 2.7a3 3 0 004.3 4.3l.7-.7',
  file: FILE,
  files: FILE,
  total: 'M14.5 6V4h-9l5 6-5 6h9v-2',
  group: 'M2.5 5.5a1 1 0 011-1h4l2 2h7a1 1 0 011 1v7a1 1 0 01-1 1h-13a1 1 0 01-1-1z',
  list: 'M7.5 5.5h9M7.5 10h9M7.5 14.5h9M3.7 5.5h.3M3.7 10h.3M3.7 14.5h.3',
  table: `${FRAME}M2.5 8h15M2.5 12.2h15M8 8v8.5`,
  other:
    'M7.5 3.5c-3.5 0-.5 6.5-4 6.5 3.5 0 .5 6.5 4 6.5M12.5 3.5c3.5 0 .5 6.5 4 6.5-3.5 0-.5 6.5-4 6.5',
  step: 'M2.5 16h5v-4h5V8h5V4',
  tab: 'M2.5 8h15v7a1 1 0 01-1 1h-13a1 1 0 01-1-1V5a1 1 0 011-1h5a1 1 0 011 1v3M12 5h3.5',
  section: `${FRAME}M5.5 7h5`,
  columns: `${FRAME}M10 3.5v13`,
  note: 'M4 4h12a1 1 0 011 1v8a1 1 0 01-1 1H9l-3.5 3v-3H4a1 1 0 01-1-1V5a1 1 0 011-1zM6.5 7.5h7M6.5 10.5h4',
  widget: 'M10 2.5l2 5.5 5.5 2-5.5 2-2 5.5L8 12l-5.5-2L8 8z',
  form: 'M3.5 6.5h6M13.5 6.5h3M3.5 13.5h3M10.5 13.5h6M11.5 4.5a2 2 0 100 4 2 2 0 000-4zM8.5 11.5a2 2 0 100 4 2 2 0 000-4z',
  conditional: 'M2 10c4-7 12-7 16 0-4 7-12 7-16 0zM10 8a2 2 0 100 4 2 2 0 000-4z',
  faulty: `${RING}M10 6.2v4.6M10 13.6v.1`,
  undo: 'M7 4.5L3.5 8 7 11.5M3.5 8H12a4 4 0 010 8H9',
  redo: 'M13 4.5L16.5 8 13 11.5M16.5 8H8a4 4 0 000 8h3',
  import: 'M10 3v9M6.5 8.5L10 12l3.5-3.5M3.5 13v2.5a1 1 0 001 1h11a1 1 0 001-1V13',
  export: 'M10 12V3M6.5 6.5L10 3l3.5 3.5M3.5 13v2.5a1 1 0 001 1h11a1 1 0 001-1V13',
  up: 'M10 15.5v-11M5.5 9L10 4.5 14.5 9',
  down: 'M10 4.5v11M5.5 11l4.5 4.5 4.5-4.5',
  in: 'M3.5 4.5h13M10 10h6.5M3.5 15.5h13M3.5 7.5L6.5 10l-3 2.5',
  out: 'M3.5 4.5h13M10 10h6.5M3.5 15.5h13M6.5 7.5L3.5 10l3 2.5',
  duplicate:
    'M8 7h7.5a1 1 0 011 1v7.5a1 1 0 01-1 1H8a1 1 0 01-1-1V8a1 1 0 011-1zM3.5 12.5v-8a1 1 0 011-1h8',
  remove: 'M3.5 5.5h13M8 5.5v-2h4v2M5 5.5l.7 10a1 1 0 001 1h6.6a1 1 0 001-1l.7-10',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  add: 'M10 4.5v11M4.5 10h11',
  open: 'M8 6l4 4-4 4',
  grip: 'M7.5 5h.1M12.5 5h.1M7.5 10h.1M12.5 10h.1M7.5 15h.1M12.5 15h.1',
  desktop:
    'M3.5 4h13a1 1 0 011 1v7.5a1 1 0 01-1 1h-13a1 1 0 01-1-1V5a1 1 0 011-1zM7 16.5h6M10 13.5v3',
  restart: 'M4 4v3.5h3.5M4.3 7.5A6.3 6.3 0 113.7 11',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="sfb-icon" data-shape=${name} viewBox="0 0 20 20" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
}
