/** The UI schemas of JSON Forms, as our hints. */
import { humanize } from '../i18n/humanize.js';
import { SchemaError } from '../json/schema-error.js';
import { asList, childOf, isObject, type Loose } from '../json/values.js';
import { controlHints, labelText } from './json-forms-options.js';
import { Places } from './json-forms-places.js';
import { scopeKeys, stateOf, type State } from './json-forms-rules.js';
import { addHints, schemaReader, summaryOf, uiAt } from './ui-tree.js';

const BOXES = { HorizontalLayout: 'row', Group: 'group', Categorization: 'tabs' };

/** An object that has a UI schema of its own: the root, or the `detail` of a control. */
interface Scope {
  ui: Loose;
  schema: Loose;
  /** Leads from the nearest row, where the paths of conditions start, to the object. */
  base: string[];
}

export function convertJsonForms(top: unknown, { schema }: { schema: unknown }): Loose {
  const read = schemaReader(schema);

  function convertDetail(element: Loose, member: Scope, at: string): void {
    const {
      detail,
      childLabelProp,
      elementLabelProp = childLabelProp,
      labelRef,
    } = (element.options ?? {}) as Loose;
    const { items, type } = member.schema;
    const isList = items !== undefined || type === 'array';
    const scope = isList
      ? { ui: uiAt(member.ui, ['items']), schema: read(items), base: [] }
      : member;
    if (labelRef ?? elementLabelProp) {
      const keys = labelRef ? scopeKeys(labelRef, at) : `${elementLabelProp}`.split('.');
      addHints(scope.ui, summaryOf(keys, read(scope.schema, keys)));
    }
    if (isObject(detail)) convert(detail, scope, `${at}/options/detail`);
  }

  function convert(root: unknown, { ui, schema: own, base }: Scope, rootAt: string): void {
    const places = new Places((keys) => read(own, keys));
    let showsAll = false;

    function visit(element: unknown, outer: State, at: string): unknown {
      if (!isObject(element)) throw new SchemaError('A UI schema element must be an object', at);
      const { type, label, text, elements, options, scope, i18n } = element;
      const state = stateOf(element, outer, base, at);
      if (type === 'Label') return { type: 'text', title: text, showIf: state.showIf, i18n };
      if (scope === undefined && type !== 'Control') {
        const isStepper = childOf(options, 'variant') === 'stepper';
        const items = asList(elements).map((each, index) =>
          visit(each, state, `${at}/elements/${index}`),
        );
        const kind = isStepper ? 'steps' : childOf(BOXES, `${type}`);
        const title =
          labelText(label) ?? (type === 'Category' && i18n ? humanize(`${i18n}`) : undefined);
        return { type: kind, title, i18n, items };
      }
      const keys = scopeKeys(scope, at);
      const member = { ui: uiAt(ui, keys), schema: read(own, keys), base: [...base, ...keys] };
      addHints(member.ui, controlHints(element, member.schema));
      convertDetail(element, member, at);
      const place = places.add(keys, state, labelText(label));
      showsAll ||= !keys.length;
      return keys.length ? place : '*';
    }

    const items = [visit(root, {}, rootAt)];
    places.finish(ui);
    // JSON Forms shows only the fields that are placed, unless a control stands for the whole.
    if (own.type !== 'array') ui['ui:layout'] ??= { items, rest: showsAll };
  }

  const ui: Loose = {};
  convert(top, { ui, schema: read(schema), base: [] }, 'ui#');
  return ui;
}
