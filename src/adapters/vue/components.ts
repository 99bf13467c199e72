/** Renders the app's slots and components into a form, and the form's fields into those. */
import {
  defineComponent,
  getCurrentInstance,
  h,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  version,
  type ShallowRef,
  type VNode,
} from 'vue';
import type { ChildField, WidgetContext } from '../../index.js';
import { hold, type Cell, type Outlet } from '../outlets.js';

export const IS_VUE_2 = version.startsWith('2.');

/** `h`, without the types that the two versions of Vue disagree on. */
export const create = h as (type: unknown, data?: object | null, children?: unknown) => VNode;

/** What a template may put on any component. The two versions of Vue name this type differently. */
export interface CommonProps {
  key?: PropertyKey;
  ref?: unknown;
  ref_for?: boolean;
  ref_key?: string;
  id?: string;
  class?: unknown;
  style?: unknown;
}

export function useCell<Value>(cell: Cell<Value>): ShallowRef<Value> {
  const ref = shallowRef(cell.read()) as ShallowRef<Value>;
  onBeforeUnmount(cell.subscribe(() => (ref.value = cell.read())));
  return ref;
}

/** Binds a component as `v-model` would, and gives it those parts of the context that it declares. */
function bound(component: { props?: object }, { value, ...context }: WidgetContext): VNode {
  const { id, disabled, readonly, invalid, describedBy, options, setValue } = context;
  const update = (given: unknown): void => {
    // These are how a component says that it is empty, unless they are on offer.
    const isEmpty = (given === '' || given === null) && !options.some((o) => o.value === given);
    setValue(isEmpty ? undefined : given);
  };
  const attrs = {
    id,
    'aria-describedby': describedBy,
    ...(invalid && { 'aria-invalid': 'true' }),
    ...(disabled && { disabled }),
    ...(readonly && { readonly }),
  };
  const declared = component.props ?? [];
  const names = Array.isArray(declared) ? declared : Object.keys(declared);
  const props = Object.fromEntries(Object.entries(context).filter(([key]) => names.includes(key)));
  // A switch has no read-only state, and would seem to take a click that the form refuses.
  if (readonly && names.includes('disabled') && !names.includes('readonly')) props.disabled = true;
  return IS_VUE_2
    ? create(component, { attrs, props, model: { value, callback: update } })
    : create(component, { ...attrs, ...props, modelValue: value, 'onUpdate:modelValue': update });
}

/**
 * A teleport for both versions. Its root stays among the children of the element, where Vue
 * expects it, and the one box inside that moves into the field.
 */
export const Portal = defineComponent({
  name: 'SchemaFormWidget',
  props: ['outlet', 'scopedSlot', 'component'],
  setup(props) {
    const instance = getCurrentInstance()!.proxy!;
    const { container, context: cell } = props.outlet as Outlet;
    const context = useCell(cell);
    // The content waits for the move, so that it can measure and focus itself when it mounts.
    const hasMoved = shallowRef(false);
    onMounted(() => {
      container.append(instance.$el.firstChild);
      hasMoved.value = true;
    });
    const content = (): unknown =>
      props.scopedSlot?.(context.value) ??
      (props.component && [bound(props.component, context.value)]);
    return () => create('span', null, [create('div', null, hasMoved.value ? content() : [])]);
  },
});

/** Places one of the form's own fields inside a slot or a component. */
export const SchemaField = defineComponent({
  name: 'SchemaField',
  props: ['field'],
  setup(props) {
    const instance = getCurrentInstance()!.proxy!;
    const place = (): void => void (props.field && hold(instance.$el, props.field.element));
    onMounted(place);
    onUpdated(place);
    return () => (props.field ? create('div') : null);
  },
}) as unknown as new () => { $props: CommonProps & { field: ChildField | undefined } };
