import { onBeforeUpdate, onMounted, onUpdated, type ShallowRef, watch } from 'vue';
import type { SendingModel, SendingOptions } from '../core/sending-model.js';
import { type Bindable, type ModelProps, tieModel } from './model.js';
import type { Props } from './render.js';

export type Sending = Pick<SendingModel<SendingOptions, unknown>, 'renewSave' | 'setOption'>;

/** Looks after where an element's commits go: `v-model`, `save` and `record`. Gives the props that are left to render. */
export function setUpSending<E extends Bindable>(
  ref: ShallowRef<E | undefined>,
  modelOf: (element: E) => Sending,
  props: ModelProps,
  attrs: Props,
): () => Props {
  let applied: Props = {};
  let isLeaving = false;

  function apply(): void {
    const model = modelOf(ref.value as E);
    const { save, record } = attrs;
    // A template makes a new function with each render, which is no change of destination.
    if (save !== applied.save) model.renewSave(save);
    // The attribute has changed the record before any limit. This gives a number its type back.
    if (typeof record === 'number') model.setOption('record', record);
    applied = { save, record };
    isLeaving = false;
  }

  onMounted(() => {
    apply();
    watch(
      () => props.modelValue !== undefined || Boolean(props['onUpdate:modelValue']),
      (hasModel, _, onCleanup) => hasModel && onCleanup(tieModel(ref.value as E, props, () => isLeaving)),
      { immediate: true },
    );
  });
  onBeforeUpdate(() => {
    isLeaving = attrs.record !== applied.record;
  });
  onUpdated(apply);

  // In this order, so that `record` is set first.
  return () => ({ record: undefined, ...attrs, save: undefined, ref });
}
