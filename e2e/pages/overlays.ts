import './kit.js';
import 'detent';
import './looks.js';
import MuiDialog from '@mui/material/Dialog';
import * as Dialog from '@radix-ui/react-dialog';
import * as Popover from '@radix-ui/react-popover';
import { SliderWidget, Surface } from 'detent/canvas';
import { createElement as h, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Drawer } from 'vaul';

const PANEL = { boxSizing: 'border-box', width: 500, padding: 24, background: 'Canvas', border: '1px solid' };

/** Radix's Dialog and vaul's Drawer have the same parts. */
function modal({ Root, Trigger, Portal, Overlay, Content, Title }, place, props) {
  return ({ open, setOpen, children }) =>
    h(
      Root,
      { open, onOpenChange: setOpen, autoFocus: true, ...props },
      h(Trigger, { id: 'opener' }, 'Open'),
      h(
        Portal,
        null,
        h(Overlay, { style: { position: 'fixed', inset: 0, background: '#0006' } }),
        h(
          Content,
          { 'aria-describedby': undefined, style: { ...PANEL, position: 'fixed', left: 200, ...place } },
          h(Title, null, 'Filters'),
          children,
        ),
      ),
    );
}

function Native({ tag, popover, open, setOpen, children }) {
  const ref = useRef();
  useEffect(() => void (open && ref.current[popover ? 'showPopover' : 'showModal']()), [open, popover]);
  const onToggle = (event) => setOpen(event.newState === 'open');
  return [opener(setOpen), h(tag, { key: 'overlay', ref, popover, style: PANEL, onToggle }, children)];
}

function opener(setOpen) {
  return h('button', { key: 'opener', id: 'opener', type: 'button', onClick: () => setOpen(true) }, 'Open');
}

const overlays = {
  'radix-dialog': modal(Dialog, { top: 100 }),
  vaul: modal(Drawer, { bottom: 0, minHeight: 400 }),
  'vaul-snapping': modal(Drawer, { bottom: 0, height: '100%' }, { snapPoints: [0.8, 0.9, 1] }),
  'radix-popover': ({ open, setOpen, children }) =>
    h(
      Popover.Root,
      { open, onOpenChange: setOpen },
      h(Popover.Trigger, { id: 'opener' }, 'Open'),
      h(Popover.Portal, null, h(Popover.Content, { align: 'start', style: PANEL }, children)),
    ),
  'mui-dialog': ({ open, setOpen, children }) => [
    opener(setOpen),
    h(
      MuiDialog,
      { key: 'overlay', open, onClose: () => setOpen(false), transitionDuration: 0 },
      h('div', { style: PANEL }, children),
    ),
  ],
  dialog: (props) => h(Native, { ...props, tag: 'dialog' }),
  popover: (props) => h(Native, { ...props, tag: 'div', popover: 'auto' }),
};

function Page({ kind, markup }) {
  const [open, setOpen] = useState(false);
  globalThis.overlayIsOpen = open;
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the markup is a test's own.
  return h(overlays[kind], { open, setOpen }, h('div', { id: 'content', dangerouslySetInnerHTML: { __html: markup } }));
}

const root = createRoot(document.body.appendChild(document.createElement('div')));
let mounts = 0;

Object.assign(globalThis, {
  SliderWidget,
  Surface,
  /** Replaces the page with a closed overlay that holds `markup`, and the button `#opener`. */
  mountOverlay(kind, markup) {
    flushSync(() => root.render(h(Page, { key: mounts++, kind, markup })));
    return drawn();
  },
  /** Waits until the overlay has stopped sliding or fading. */
  async overlayAtRest() {
    // One movement may start another, as when a drawer opens and then goes to its snap point.
    const running = () => document.getAnimations().filter(({ playState }) => playState === 'running');
    await drawn();
    do {
      await Promise.allSettled(running().map((animation) => animation.finished));
      await drawn();
    } while (running().length);
  },
});
