import * as Select from '@radix-ui/react-select';
import * as Switch from '@radix-ui/react-switch';
import { useControl } from 'detent/react';
import { Fragment, createElement as h, type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { find } from '../../html.js';

function Recommend(): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const { value, update } = useControl(ref, { name: 'recommend', value: true });
  return h(
    'label',
    null,
    'I would recommend it',
    h(Switch.Root, { ref, checked: value, onCheckedChange: update }, h(Switch.Thumb)),
  );
}

const item = (value: string): ReactNode => h(Select.Item, { key: value, value }, h(Select.ItemText, null, value));

function Visit(): ReactNode {
  const ref = useRef<HTMLButtonElement>(null);
  const { value, update } = useControl(ref, { name: 'visit', value: 'Dinner' });
  return h(
    'label',
    null,
    'I came for',
    h(
      Select.Root,
      { value, onValueChange: update },
      h(Select.Trigger, { ref }, h(Select.Value)),
      h(
        Select.Portal,
        null,
        h(Select.Content, { className: 'radix-menu', position: 'popper' }, ['Breakfast', 'Lunch', 'Dinner'].map(item)),
      ),
    ),
  );
}

export const markup = '<div class="radix"></div>';

export function start(stage: HTMLElement, signal: AbortSignal): void {
  const root = createRoot(find(stage, 'div.radix'));
  flushSync(() => root.render(h(Fragment, null, h(Visit), h(Recommend))));
  signal.addEventListener('abort', () => root.unmount());
}
