import { Registry } from '../registry/registry.js';
import { DETECTORS } from './detect.js';
import { dialects, type DialectDefinition } from './registry.js';

type Convert = DialectDefinition['convert'];

/** The converters of the built-in dialects. Unlike their detectors, they can load late. */
export const converters = new Registry<Convert>('dialect');

export function provideDialects(): void {
  for (const [name, detector] of Object.entries(DETECTORS)) {
    const convert = (given: unknown, context: never): unknown => {
      const run = (): unknown => converters.get(name)!(given, context);
      return converters.load(name)?.then(run) ?? run();
    };
    dialects.provide({ [name]: { ...detector, convert } as DialectDefinition });
  }
}
