import type { HTMLAttributes, PublicProps } from 'vue';
import type { Handler, Over, Tags } from '../markup/tags.js';

type VueHandlers<Tag extends keyof Tags> = {
  [Type in keyof Tags[Tag]['events'] & string as `on${Capitalize<Type>}`]?: Handler<
    Tags[Tag]['element'],
    Tags[Tag]['events'][Type]
  >;
};

/**
 * Vue checks `v-model` as it would on a component, though on a bare tag it runs it as on a native input.
 * A value comes back in the shape that it was given, which `never` lets any model take.
 */
type Model<Props> = 'value' extends keyof Props
  ? { modelValue?: Props['value']; modelModifiers?: { lazy?: true }; 'onUpdate:modelValue'?: (value: never) => unknown }
  : unknown;

export type TagProps<Tag extends keyof Tags> = Over<HTMLAttributes, Tags[Tag]['props'] & VueHandlers<Tag>> &
  Model<Tags[Tag]['props']> &
  PublicProps;

/** The component that renders a tag. A template ref finds the element as `$el`. */
export type TagComponent<Tag extends keyof Tags, Extra = unknown> = new () => {
  $el: Tags[Tag]['element'];
  $props: TagProps<Tag> & Extra;
};
