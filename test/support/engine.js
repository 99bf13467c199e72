/** The engine that runs the tests, for the few places where browsers take different keys. */
export const isFirefox = navigator.userAgent.includes('Firefox');
export const isWebKit = navigator.vendor.startsWith('Apple');
