import 'schema-form-element';
import type { SchemaFormElement } from 'schema-form-element';
import { find } from '../site/find.js';
import { showValue } from '../site/show-value.js';

const form = find<SchemaFormElement>('schema-form');
form.value = { station: 'North pier', intervalMinutes: 15, sendsAlerts: true };
showValue(form);
