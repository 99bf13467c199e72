// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function declares what it takes
export type Functions = Record<string, (...values: any[]) => unknown>;
