/** The one function that the adapter takes from `react-dom`, which has no types of its own. */
declare module 'react-dom' {
  import type { Key, ReactNode, ReactPortal } from 'react';

  export function createPortal(children: ReactNode, container: Element, key?: Key): ReactPortal;
}
