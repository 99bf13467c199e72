import { defineComponent, getCurrentInstance, onMounted, onUpdated, toRaw, watch } from 'vue';
import '../index.js';
import type { SchemaErrorEvent, SchemaFormElement, SchemaFormEvent } from '../index.js';
import { Outlets, type ComponentProps } from './outlets.js';
import { ASSIGNED, DATA, type Properties } from './properties.js';
import { create, IS_VUE_2, Portal, useCell, type CommonProps } from './vue/components.js';

export type { WidgetProps } from './outlets.js';
export { SchemaField } from './vue/components.js';

export interface SchemaFormProps<Value = unknown> extends Properties<Value>, CommonProps {
  modelValue?: Value | null;
  /** Other names for the model, which also work with `.sync` in Vue 2. */
  value?: Value | null;
  data?: Value | null;
  /** The app's own components, by the name that `ui:widget` gives. Each is bound by `v-model`. */
  components?: Record<string, object>;
  /** With `v-model.lazy` in Vue 3, the model follows `change` instead of `input`. */
  modelModifiers?: { lazy?: boolean };
  'onUpdate:modelValue'?: (value: Value) => void;
  onInput?: (event: SchemaFormEvent<Value>) => void;
  onChange?: (event: SchemaFormEvent<Value>) => void;
  onSchemaError?: (event: SchemaErrorEvent<Value>) => void;
}

type Slots = Record<`widget-${string}`, (context: ComponentProps) => unknown>;

/** Written out, because the types that Vue 2 and Vue 3 give a component have nothing in common. */
type Component = new <Value = unknown>(
  props: SchemaFormProps<Value>,
) => { $props: SchemaFormProps<Value>; $slots: Slots; $el: SchemaFormElement<Value> };

declare module 'vue' {
  interface GlobalComponents {
    'schema-form': Component;
  }
}

const EVENTS = ['input', 'change', 'schema-error'];
const MODELS = ['modelValue', 'value', 'data'] as const;
const DEEP: readonly string[] = [...DATA, ...MODELS];
const SLOT = 'widget-';

/** `<schema-form>` with `v-model`, for Vue 3 and 2.7. Its `$el` is the element. */
export const SchemaForm = defineComponent({
  name: 'SchemaForm',
  // Vue 2 reads this to bind `v-model` as Vue 3 does.
  model: { prop: 'modelValue', event: 'update:modelValue' },
  props: [...ASSIGNED, ...MODELS, 'modelModifiers', 'components'],
  emits: [...EVENTS, ...MODELS.map((name) => `update:${name}`)],
  setup(props, { emit, slots }) {
    const instance = getCurrentInstance()!.proxy!;
    const outlets = new Outlets();
    const open = useCell(outlets.open);
    let widgets: SchemaFormElement['widgets'];
    // Slots are not reactive, so this follows each render.
    const assignWidgets = (): void => {
      if (instance.$el.widgets !== widgets) instance.$el.widgets = widgets;
    };
    onUpdated(assignWidgets);

    onMounted(() => {
      const element = instance.$el as SchemaFormElement;
      const relay = (event: Event): void => {
        // A form inside one of our widgets has a model of its own.
        if (event.target !== element) return;
        const waits = props.modelModifiers?.lazy && (event as CustomEvent).detail.source === 'user';
        if (event.type === (waits ? 'change' : 'input')) {
          for (const name of MODELS) emit(`update:${name}`, element.value);
        }
        emit(event.type, event);
      };
      for (const type of EVENTS) element.addEventListener(type, relay);

      assignWidgets();
      for (const name of [...ASSIGNED, ...MODELS].filter((each) => each !== 'widgets')) {
        const assign = (value: unknown): void => {
          Reflect.set(element, name === 'modelValue' ? 'value' : name, value);
        };
        if (props[name] !== undefined) assign(props[name]);
        watch(() => props[name], assign, { deep: DEEP.includes(name) });
      }
    });

    return () => {
      const { components = {} } = props;
      const slotted = Object.keys(slots).filter((name) => name.startsWith(SLOT));
      const names = [...Object.keys(components), ...slotted.map((name) => name.slice(SLOT.length))];
      widgets = outlets.widgetsFor(names, props.widgets);
      const portals = open.value.map((outlet) => {
        const { key, name } = outlet;
        const given = {
          outlet,
          scopedSlot: slots[SLOT + name],
          component: toRaw(components[name]),
        };
        return create(Portal, IS_VUE_2 ? { key, props: given } : { key, ...given });
      });
      // Without `pre`, Vue 2 takes the tag for this very component. With a list of children, even
      // an empty one, hydration would remove the element's own markup.
      const data = IS_VUE_2 ? { pre: true } : null;
      return create('schema-form', data, portals.length ? portals : undefined);
    };
  },
}) as unknown as Component;
