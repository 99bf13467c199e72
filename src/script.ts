/** The entry of the classic script. If a page loads it twice, the first copy stays in charge. */
import {
  createForm,
  html,
  registerDialect,
  registerWidget,
  SchemaError,
  SchemaFormElement,
} from './index.js';

(globalThis as { SchemaForm?: unknown }).SchemaForm ??= {
  createForm,
  html,
  registerDialect,
  registerWidget,
  SchemaError,
  SchemaFormElement,
};
