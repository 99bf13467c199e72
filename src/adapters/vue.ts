import { defineComponent, getCurrentInstance, h, onMounted, version, watch } from 'vue';
import '../index.js';
import type { SchemaErrorEvent, SchemaFormElement, SchemaFormEvent } from '../index.js';
import { ASSIGNED, DATA, type Properties } from './properties.js';

export interface SchemaFormProps<Value = unknown> extends Properties<Value> {
  modelValue?: Value | null;
  /** With `v-model.lazy` in Vue 3, the model follows `change` instead of `input`. */
  modelModifiers?: { lazy?: boolean };
  'onUpdate:modelValue'?: (value: Value) => void;
  onInput?: (event: SchemaFormEvent<Value>) => void;
  onChange?: (event: SchemaFormEvent<Value>) => void;
  onSchemaError?: (event: SchemaErrorEvent<Value>) => void;
}

/** Written out, because the types that Vue 2 and Vue 3 give a component have nothing in common. */
type Component<Extra = unknown> = new <Value = unknown>(
  props: SchemaFormProps<Value> & Extra,
) => { $props: SchemaFormProps<Value> & Extra; $el: SchemaFormElement<Value> };

declare module 'vue' {
  interface GlobalComponents {
    'schema-form': Component<{ value?: unknown; data?: unknown }>;
  }
}

const EVENTS = ['input', 'change', 'schema-error'];
const DEEP: readonly string[] = [...DATA, 'modelValue'];

/** `<schema-form>` with `v-model`, for Vue 3 and 2.7. Its `$el` is the element. */
export const SchemaForm = defineComponent({
  name: 'SchemaForm',
  // Vue 2 reads this to bind `v-model` as Vue 3 does.
  model: { prop: 'modelValue', event: 'update:modelValue' },
  props: [...ASSIGNED, 'modelValue', 'modelModifiers'],
  emits: [...EVENTS, 'update:modelValue'],
  setup(props, { emit }) {
    const instance = getCurrentInstance()!.proxy!;

    onMounted(() => {
      const element = instance.$el as SchemaFormElement;
      const relay = (event: Event): void => {
        // A form inside one of our widgets has a model of its own.
        if (event.target !== element) return;
        const waits = props.modelModifiers?.lazy && (event as CustomEvent).detail.source === 'user';
        if (event.type === (waits ? 'change' : 'input')) emit('update:modelValue', element.value);
        emit(event.type, event);
      };
      for (const type of EVENTS) element.addEventListener(type, relay);

      for (const name of [...ASSIGNED, 'modelValue'] as const) {
        const assign = (value: unknown): void => {
          Reflect.set(element, name === 'modelValue' ? 'value' : name, value);
        };
        if (props[name] !== undefined) assign(props[name]);
        watch(() => props[name], assign, { deep: DEEP.includes(name) });
      }
    });

    // Without `pre`, Vue 2 takes the tag for this very component.
    return () => h('schema-form', version.startsWith('2.') ? { pre: true } : null);
  },
}) as unknown as Component;
