/** The dialects that come with the package. Nothing else imports their converters. */
import { convertPages } from './backstage.js';
import { DETECTORS, type BuiltInDialect } from './detect.js';
import { convertFieldList } from './field-list.js';
import { convertFieldMap } from './field-map.js';
import { convertHomebridge, convertHomebridgeLayout } from './homebridge.js';
import { convertJsonForms } from './json-forms.js';
import { dialects, type DialectDefinition } from './registry.js';
import { convertRjsf } from './rjsf.js';
import { convertTagMap } from './tag-map.js';

const CONVERTERS: Record<BuiltInDialect, DialectDefinition['convert']> = {
  'field-list': convertFieldList,
  'tag-map': convertTagMap,
  'field-map': convertFieldMap,
  backstage: convertPages,
  homebridge: convertHomebridge,
  'json-forms': convertJsonForms,
  'homebridge-layout': convertHomebridgeLayout,
  rjsf: convertRjsf,
};

export function provideDialects(): void {
  for (const [name, convert] of Object.entries(CONVERTERS)) {
    const dialect = { ...DETECTORS[name as BuiltInDialect], convert } as DialectDefinition;
    dialects.provide({ [name]: dialect });
  }
}
