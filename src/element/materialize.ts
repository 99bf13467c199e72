/** Materialize restyles bare controls, with selectors that outweigh ours and the page's alike. */
import { controlLook, css, structure } from '../view/css.js';

/** Whether its styles apply to an element, in any version from 0.97 on. */
export function hasMaterialize(element: Element): boolean {
  const { ownerDocument } = element;
  const { styleSheets } = element.getRootNode() as Document;
  if (!styleSheets?.length || !element.parentNode) return false;
  const probe = ownerDocument.createElement('div');
  probe.className = 'material-tooltip';
  element.append(probe);
  const { zIndex } = ownerDocument.defaultView?.getComputedStyle(probe) ?? {};
  probe.remove();
  return zIndex === '2000';
}

/** Takes back what it sets, and no more. An id that nothing has lends the weight for that. */
export const withoutMaterialize =
  controlLook(css`
    :is(input, textarea, select):not(#_):where([class*='sf-']) {
      position: revert-layer;
      inset: revert-layer;
      box-sizing: revert-layer;
      width: revert-layer;
      height: revert-layer;
      margin: revert-layer;
      padding: revert-layer;
      border: revert-layer;
      border-radius: revert-layer;
      outline: revert-layer;
      background-color: revert-layer;
      box-shadow: revert-layer;
      color: revert-layer;
      font: revert-layer;
      opacity: revert-layer;
      appearance: revert-layer;
      pointer-events: revert-layer;
      transition: revert-layer;
    }
    button:focus {
      background-color: revert-layer;
    }
    strong {
      font-weight: revert-layer;
    }
    label,
    thead,
    tr {
      border: revert-layer;
      color: revert-layer;
      font-size: revert-layer;
    }
    ul:not(#_),
    ul > li:not(#_) {
      padding: revert-layer;
      list-style-type: revert-layer;
    }
    input:not(#_) + :is(label, span)::before,
    input:not(#_) + :is(label, span)::after {
      content: revert-layer;
    }
  `) +
  structure(css`
    .sf-field.col:not(#_),
    .row:not(#_) {
      float: revert-layer;
      width: revert-layer;
      min-height: revert-layer;
      margin: revert-layer;
      padding: revert-layer;
    }
  `);
