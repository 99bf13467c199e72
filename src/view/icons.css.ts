import { css } from './css.js';

/**
 * Icons are clipped boxes, which cost a long list far less than inline SVG and need no image that a
 * CSP could refuse. They show even when `unstyled`, since they are all that some buttons have.
 */
export const icons = css`
  :where(schema-form) {
    [data-icon]::before {
      content: '';
      display: inline-block;
      flex: none;
      inline-size: 16px;
      block-size: 16px;
      vertical-align: -3px;
      background: currentColor;
      forced-color-adjust: preserve-parent-color;
      clip-path: path('M7.25 3h1.5v4.25H13v1.5H8.75V13h-1.5V8.75H3v-1.5h4.25z');
    }
    [data-icon='remove']::before {
      clip-path: path('M3.5 4.5l1-1L8 7l3.5-3.5 1 1L9 8l3.5 3.5-1 1L8 9l-3.5 3.5-1-1L7 8z');
    }
    [data-icon='move-up']::before {
      clip-path: path('M8 5l4.5 4.5-1 1L8 7l-3.5 3.5-1-1z');
    }
    [data-icon='move-down']::before {
      clip-path: path('M8 11l4.5-4.5-1-1L8 9 4.5 5.5l-1 1z');
    }
    [data-icon='duplicate']::before {
      clip-path: path('M5.5 5.5h8v8h-8zM7 7v5h5V7zM2.5 2.5h8V4H4v6.5H2.5z');
    }
    [data-icon='drag']::before {
      clip-path: path('M5 3h2v2H5zM9 3h2v2H9zM5 7h2v2H5zM9 7h2v2H9zM5 11h2v2H5zM9 11h2v2H9z');
    }
    [data-icon='locate']::before {
      clip-path: path('M8 1a5 5 0 00-5 5q0 4 5 9 5-5 5-9a5 5 0 00-5-5M8 4a2 2 0 010 4 2 2 0 010-4');
    }
  }
`;
