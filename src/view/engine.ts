/** For faults of WebKit, Safari's engine, that no feature test can find. */
export const isWebKit = (): boolean => !!globalThis.navigator?.vendor?.startsWith('Apple');
