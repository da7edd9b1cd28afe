import { defineComponent, onMounted, provide, shallowRef } from 'vue';
import { GROUP } from '../dom/participant.js';
import { GroupElement, type GroupValues } from '../group/index.js';
import { GROUP_VALUES } from './control.js';
import { modelProps, plainCopy, watchContent } from './model.js';
import { type Props, renderElement } from './render.js';
import { setUpSending } from './sending.js';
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
    const write = (values: unknown): void => {
      if (values && ref.value) ref.value.values = plainCopy(values) as GroupValues;
    };
    provide(GROUP_VALUES, (): Props | undefined => props.modelValue ?? props.values);
    onMounted(() => write(props.values));
    watchContent(() => props.values, write);
    const rendered = setUpSending(ref, (group) => group[GROUP].model, props, attrs);
    return () => renderElement('dt-group', GroupElement, rendered(), slots);
  },
}) as unknown as TagComponent<'dt-group', GroupModel>;
