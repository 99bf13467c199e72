/** Importing this entry lets schemas and hints be written in YAML. */
import { LineCounter, parseDocument } from 'yaml';
import { yaml } from './json/yaml-reader.js';

/** A large API shares many parts, but a file that multiplies its aliases is refused. */
const MAX_ALIASES = 10_000;

yaml.read = (text, fail) => {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, merge: true, prettyErrors: false });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const isMany = fault.code === 'MULTIPLE_DOCS';
    const cause = isMany ? 'The file holds more than one document' : fault.message;
    fail(cause, lineCounter.linePos(fault.pos[0]));
  }
  try {
    return document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    return fail((error as Error).message);
  }
};
