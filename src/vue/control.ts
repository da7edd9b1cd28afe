import { defineComponent, type InjectionKey, inject, onMounted, shallowRef } from 'vue';
import { VIEW, valueAttribute } from '../dom/control-element.js';
import { type ElementClass, firstDefined } from '../markup/attributes.js';
import type { Tags } from '../markup/tags.js';
import { type Bindable, modelProps, plainCopy, watchContent } from './model.js';
import { type Props, renderElement } from './render.js';
import { type Sending, setUpSending } from './sending.js';
import type { TagComponent } from './types.js';

type Control = Bindable & { readonly [VIEW]: { readonly model: Sending } };

/** The values of the nearest group, for a control that a server renders or that comes later. */
export const GROUP_VALUES: InjectionKey<() => Props | undefined> = Symbol('detent');

/** The component for a control of any kind. */
export function controlComponent<Tag extends keyof Tags>(
  name: string,
  tag: Tag,
  element: ElementClass,
): TagComponent<Tag> {
  return defineComponent({
    name,
    inheritAttrs: false,
    props: { ...modelProps, value: null, defaultValue: null },
    setup(props, { attrs, slots }) {
      const ref = shallowRef<Control>();
      const isMounted = shallowRef(false);
      const groupValues = inject(GROUP_VALUES, undefined)?.() ?? {};
      const key = String(attrs.name);
      const fromGroup = Object.hasOwn(groupValues, key) ? groupValues[key] : undefined;
      const first = plainCopy(firstDefined(props.modelValue, props.value, fromGroup));

      onMounted(() => {
        const control = ref.value as Control;
        isMounted.value = true;
        const write = (value: unknown): void => {
          if (value !== undefined) control.value = plainCopy(value);
        };
        watchContent(() => props.value, write);
        if (props.defaultValue !== undefined) write(first);
      });
      const rendered = setUpSending(ref, (control) => control[VIEW].model, props, attrs);

      return () => {
        // The attribute is the default. But until the page is hydrated, it is also the only way to show a value.
        const shown = isMounted.value
          ? firstDefined(props.defaultValue, first)
          : firstDefined(first, props.defaultValue);
        return renderElement(tag, element, { ...rendered(), value: valueAttribute(shown) }, slots);
      };
    },
  }) as unknown as TagComponent<Tag>;
}
