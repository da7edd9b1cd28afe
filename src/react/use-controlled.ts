import { useRef } from 'react';
import type { Matcher } from '../core/outbox/account.js';
import type { Tie } from '../core/outbox/tie.js';
import { same } from '../core/same.js';
import type { SendingModel, SendingOptions } from '../core/sending-model.js';
import { useCatchingUp } from './use-catching-up.js';
import type { ElementHooks } from './use-element.js';

export type Controllable = Pick<
  SendingModel<SendingOptions, unknown>,
  'sender' | 'named' | 'flush' | 'renewSave' | 'setOption'
>;

/** Whether the props hold a new value for an edit that only waits for time. */
function isOvertaken(model: Controllable, tie: Tie): boolean {
  return [...tie.news()].some(([name, value]) =>
    model.named(name).some((member) => {
      const { open, gesture, value: shown } = member.edit;
      const matches: Matcher = (other) => same(member.admit(other), member.admit(value));
      return open && !gesture && !matches(shown) && !model.sender.repeats(name, matches);
    }),
  );
}

/** Ties a control or a group to `value`, unless that is undefined, as to a source that follows late and is never set. */
export function useControlled<E>(
  modelOf: (element: E) => Controllable,
  value: unknown,
  save: unknown,
  record: unknown,
): ElementHooks<E> {
  const catchingUp = useCatchingUp();
  const props = useRef<{ value?: unknown; save?: unknown; record?: unknown; sender?: Controllable['sender'] }>(
    {},
  ).current;

  return {
    beforeUpdate(element) {
      const model = modelOf(element);
      const tie = model.sender.ties.get('props');
      props.value = value;
      // Another record's values are all new, even those that equal the last one's.
      if (tie && record !== props.record) tie.held = new Map();
      props.record = record;
      if (save === props.save) return;
      // Each render makes a new `save`. With no `record`, only a new value beside it tells of another destination.
      if (tie && value !== undefined && record == null && isOvertaken(model, tie)) model.flush();
      props.save = save;
      model.renewSave(save);
    },

    afterUpdate(element) {
      const model = modelOf(element);
      const { sender } = model;
      props.sender = sender;
      // The attribute has changed the record before any limit. This gives a number its type back.
      if (typeof record === 'number') model.setOption('record', record);
      if (value === undefined) return sender.untie('props');
      const { wait } = catchingUp;
      const link = { get: () => props.value, set: wait, subscribe: () => () => {}, caughtUp: wait };
      (sender.ties.get('props') ?? sender.tie('props', link)).pull();
    },

    handled(result) {
      const isBound = props.sender?.ties.has('source');
      if (isBound || props.value !== undefined) catchingUp.follow(result);
      if (isBound) props.sender?.awaitAnswer(catchingUp.wait());
    },
  };
}
