import type { HTMLAttributes, PublicProps } from 'vue';
import type { Handler, Over, Tags } from '../markup/tags.js';

type VueHandlers<Tag extends keyof Tags> = {
  [Type in keyof Tags[Tag]['events'] & string as `on${Capitalize<Type>}`]?: Handler<
    Tags[Tag]['element'],
    Tags[Tag]['events'][Type]
  >;
};

/**
 * Vue checks `v-model` as it would on a component, though it runs it as on a native input.
 * A value comes back in the shape that it was given, which `never` lets any model take.
 */
type Model<Props> = 'value' extends keyof Props
  ? { modelValue?: Props['value']; modelModifiers?: { lazy?: true }; 'onUpdate:modelValue'?: (value: never) => unknown }
  : unknown;

/** Vue's tools know a tag only as a component. Its instance is the element, as a template ref finds it. */
type VueTag<Tag extends keyof Tags> = new () => Tags[Tag]['element'] & {
  $props: Over<HTMLAttributes, Tags[Tag]['props'] & VueHandlers<Tag>> & Model<Tags[Tag]['props']> & PublicProps;
};

type VueTags = { [Tag in keyof Tags]: VueTag<Tag> };

declare module 'vue' {
  interface GlobalComponents extends VueTags {}
}
