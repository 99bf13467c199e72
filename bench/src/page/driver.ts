// Bundled as the page's global `driver`, apart from the libraries so that it adds to no size.
export { repeat } from './cycles.js';
export { focusTarget, mount, reportedText } from './form.js';
export { nextFrame } from './frames.js';
export { actOnRow, mountRows } from './row-actions.js';
