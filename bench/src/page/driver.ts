// Bundled as the page's global `driver`, apart from the libraries so that it adds to no size.
export { repeat } from './cycles.js';
export { coldStart, countShown, focusTarget, mount, mountJson, reportedText } from './form.js';
export { nextFrame } from './frames.js';
export { timeSearch } from './search.js';
export { actOnRow, mountRows } from './row-actions.js';
