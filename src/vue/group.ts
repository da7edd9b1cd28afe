import { defineComponent, onMounted, provide, shallowRef } from 'vue';
import { same } from '../core/same.js';
import { GroupElement, type GroupValues } from '../group/index.js';
import { GROUP_VALUES } from './control.js';
import { modelProps, plainCopy, updateModel, watchContent } from './model.js';
import { renderElement } from './render.js';
import type { TagComponent } from './types.js';

interface GroupModel {
  /** The values of the controls, by name. It follows commits, and keeps names that no control has. */
  modelValue?: object | undefined;
  'onUpdate:modelValue'?: (values: never) => unknown;
}

/** `<dt-group>`, with `v-model` for the values of all its controls. */
export const Group: TagComponent<'dt-group', GroupModel> = defineComponent({
  name: 'DetentGroup',
  inheritAttrs: false,
  props: { ...modelProps, values: null },
  setup(props, { attrs, slots }) {
    const ref = shallowRef<GroupElement>();
    const given = (): GroupValues | undefined => plainCopy(props.modelValue ?? props.values) as GroupValues | undefined;
    /** The updates that the application has yet to answer. */
    let open = 0;
    provide(GROUP_VALUES, given);

    function write(): void {
      const values = given();
      if (values && ref.value) ref.value.values = values;
    }

    async function update({ target, currentTarget }: Event): Promise<void> {
      const group = currentTarget as GroupElement;
      if (target !== group || !props['onUpdate:modelValue']) return;
      open++;
      await updateModel(props, { ...given(), ...group.committedValues }).finally(() => open--);
      // The application may have kept its own values, which is no change to watch for.
      const kept = given() ?? {};
      const differs = ([name, value]: [string, unknown]): boolean =>
        Object.hasOwn(kept, name) && !same(kept[name], value);
      if (!open && Object.entries(group.committedValues).some(differs)) write();
    }

    onMounted(() => {
      write();
      for (const type of ['commit', 'saveerror']) ref.value?.addEventListener(type, update);
    });
    watchContent(given, write);
    return () => renderElement('dt-group', GroupElement, { ...attrs, ref }, slots);
  },
}) as unknown as TagComponent<'dt-group', GroupModel>;
