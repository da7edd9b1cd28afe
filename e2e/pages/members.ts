import './react.js';
import '@awesome.me/webawesome/dist/components/switch/switch.js';
import { signal } from '@preact/signals-core';
import * as Select from '@radix-ui/react-select';
import * as Switch from '@radix-ui/react-switch';
import { attachControl } from 'detent/control';
import { useControl } from 'detent/react';
import { createElement as h, StrictMode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { starRating } from '../../gallery/pages/own-controls/star-rating.js';

function RadixSwitch() {
  const ref = useRef(null);
  const { value, update } = useControl(ref, { name: 'm', value: false });
  return h(Switch.Root, { ref, id: 'm', checked: value, onCheckedChange: update }, 'Switch');
}

function RadixSelect() {
  const ref = useRef(null);
  const { value, update } = useControl(ref, { name: 'm', value: 'a' });
  const item = (value) => h(Select.Item, { key: value, value }, h(Select.ItemText, null, value));
  return h(
    Select.Root,
    { value, onValueChange: update },
    h(Select.Trigger, { ref, id: 'm' }, h(Select.Value)),
    h(Select.Portal, null, h(Select.Content, null, h(Select.Viewport, null, ['a', 'b', 'c'].map(item)))),
  );
}

const inReact = (component) => (box) => flushSync(() => createRoot(box).render(h(StrictMode, null, h(component))));

/** What makes a member of the markup that names it in `data-start`. */
const starts = {
  stars: (box) => starRating(box, 'm', 1),
  radixSwitch: inReact(RadixSwitch),
  radixSelect: inReact(RadixSelect),
  async webAwesome(toggle) {
    const control = attachControl(toggle, {
      name: 'm',
      value: false,
      show: (checked) => Object.assign(toggle, { checked }),
    });
    toggle.addEventListener('change', () => control.update(toggle.checked));
    await toggle.updateComplete;
  },
};

Object.assign(globalThis, {
  attachControl,
  signal,
  startMembers: () =>
    Promise.all($$('[data-start]').map((element) => starts[element.dataset.start](element))).then(drawn),
});
