/** The converters that come with the package. Nothing else imports them, so they can load late. */
import { convertPages } from './backstage.js';
import type { BuiltInDialect } from './detect.js';
import { convertFieldList } from './field-list.js';
import { convertFieldMap } from './field-map.js';
import { convertHomebridge, convertHomebridgeLayout } from './homebridge.js';
import { convertJsonForms } from './json-forms.js';
import type { DialectDefinition } from './registry.js';
import { convertRjsf } from './rjsf.js';
import { convertTagMap } from './tag-map.js';

export const builtInConverters: Record<BuiltInDialect, DialectDefinition['convert']> = {
  'field-list': convertFieldList,
  'tag-map': convertTagMap,
  'field-map': convertFieldMap,
  backstage: convertPages,
  homebridge: convertHomebridge,
  'json-forms': convertJsonForms,
  'homebridge-layout': convertHomebridgeLayout,
  rjsf: convertRjsf,
};
