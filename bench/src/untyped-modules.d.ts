declare module '*.css';

declare module '*/find-browser.mjs' {
  export function chromiumOptions(): Promise<import('puppeteer-core').LaunchOptions>;
}

declare module 'jedison' {
  interface Editor {
    getValue(): unknown;
    on(event: 'change', listener: () => void): void;
  }
  const Jedison: {
    Create: new (options: object) => Editor;
    Theme: new () => object;
    RefParser: new () => { dereference(schema: object): Promise<void> };
  };
  export default Jedison;
}

declare module '@json-editor/json-editor' {
  export class JSONEditor {
    constructor(host: Element, options: object);
    getValue(): unknown;
    on(event: 'ready' | 'change', listener: () => void): void;
  }
}
