import type { Gesture } from '../core/edit/edit.js';
import { readBrowserEvent } from '../core/input/browser-event.js';
import { WidgetEvent, type WidgetEventInit } from '../core/input/widget-event.js';
import type { ThumbGestures } from '../core/slider/gestures.js';
import type { SliderValue } from '../core/slider/options.js';
import type { Track } from '../core/slider/track.js';
import { followDrag } from '../dom/drag.js';
import { submitImplicitly } from '../dom/form.js';
import { hasFocus, isAdopted, isOwnEvent, textIn } from '../dom/native-input.js';
import { asDefaultAction, holdStill, isEnter, isHeldStill, KeyWatch, onEscape } from '../dom/page-keys.js';
import type { ThumbView } from './view.js';

/** The events that can come first. A control listens to little else until one has. */
export const WAKING_EVENTS: readonly string[] = ['pointerover', 'pointerdown', 'keydown', 'input'];

const OTHER_EVENTS = ['pointerout', 'mousedown', 'click', 'keypress', 'keyup', 'change'];

/** Passes the browser's events to a control's gestures, and does the DOM's part: capture, focus and defaults. */
export class ThumbInput implements EventListenerObject {
  readonly gestures: ThumbGestures;
  readonly #view: ThumbView;
  readonly #keys = new KeyWatch();
  #handling = false;
  #focusedFor: readonly [Gesture<SliderValue>, number] | undefined;

  constructor(view: ThumbView) {
    this.#view = view;
    this.gestures = view.newGestures();
    for (const type of OTHER_EVENTS) view.root.addEventListener(type, this);
    onEscape(view.control, (event) => this.#pass(event));
    this.configure();
  }

  configure(): void {
    const { frame, model, adoption } = this.#view;
    // In happy-dom, a key in a slotted input does not pass the track.
    for (const { element } of adoption?.inputs ?? [])
      onEscape(element, (event) => isAdopted(element) && this.#pass(event));
    // A wheel listener that can cancel slows scrolling, so there is one only where it is asked for.
    if (model.options.wheel) frame.addEventListener('wheel', this, { passive: false });
    else frame.removeEventListener('wheel', this);
  }

  /** With one thumb and nothing to cancel, it has no use for Tab or Escape, and leaves the window alone. */
  watchKeys(): void {
    const { host, model } = this.#view;
    const isBusy = (): boolean => Boolean(model.edit.gesture) || model.transaction.edits.some((edit) => edit.pending);
    this.#keys.set(host, model.focused && (model.values.length > 1 || isBusy()));
  }

  /** Keeps the focus on the thumb that the user is moving. It is taken once, so two fingers do not fight for it. */
  followActiveThumb(): void {
    const view = this.#view;
    const { edit, activeThumb, dragging } = view.model;
    const { gesture } = edit;
    view.rail.drawGesture();
    if (!this.#handling || !gesture || (this.#focusedFor?.[0] === gesture && this.#focusedFor[1] === activeThumb))
      return;
    this.#focusedFor = [gesture, activeThumb];
    if (dragging) view.frame.classList.add('by-pointer');
    view.focus();
  }

  handleEvent(event: Event): void {
    const view = this.#view;
    const { model } = view;
    const { type } = event;
    const adopted = view.adoption?.inputs.find(({ element }) => element === event.composedPath()[0]);
    const target = adopted?.element ?? (event.target as Element);
    const onAxis = adopted ? !isOwnEvent(event) : target.closest('.axis') !== null && view.root.contains(target);
    if (type === 'pointerover' || type === 'pointerout') {
      const next = (event as PointerEvent).relatedTarget as Element | null;
      model.hovered = type === 'pointerover' ? onAxis : view.root.contains(next) && Boolean(next?.closest('.axis'));
      model.refresh();
    } else if (type === 'wheel') {
      if (this.#pass(event)) event.preventDefault();
    } else if (!onAxis) {
      // Slotted content and the confirm bar have their own ways with input.
    } else if (type === 'mousedown') {
      // Left alone it would select text, and send the focus to the first thumb and not to the pressed one.
      event.preventDefault();
      if (model.options.readonly) view.focus();
    } else if (type === 'click') {
      // Like a native slider, it ticks no label that it is in.
      event.preventDefault();
    } else if (type === 'input' || type === 'change') {
      this.#adjust(event, target as HTMLInputElement);
    } else if (type === 'keyup') {
      this.#pass(event);
    } else if (type.startsWith('key')) {
      asDefaultAction(event, () => this.#key(event as KeyboardEvent, target as HTMLInputElement));
    } else {
      this.#press(event as PointerEvent);
    }
  }

  #press(press: PointerEvent): void {
    const { gestures } = this;
    const { rail, control, model } = this.#view;
    const isFollowed = (): boolean => gestures.pointerId === press.pointerId;
    let [point, track] = [rail.localPoint(press), rail.track()];
    const aim = !isAdopted(press.target as Element) && (press.target as HTMLElement).dataset.value;
    if (!this.#pass(press, track, point, aim ? Number(aim) : undefined) || !isFollowed()) return;
    const letGo = followDrag(press, control, {
      move: (event) => {
        if (!isFollowed()) return;
        const wasDragging = model.dragging;
        [point, track] = [rail.localPoint(event), rail.track()];
        this.#pass(event, track, { ...point, type: 'pointermove' });
        // A finger has gone across the track, and is the page's.
        if (!wasDragging && !isFollowed()) letGo();
      },
      end: (how, event) => {
        if (!isFollowed()) return;
        // A finger that is lost before it has moved is no tap.
        const keeps = how === 'release' || (how === 'lost' && model.dragging);
        this.#pass(event, track, { ...point, type: keeps ? 'pointerup' : 'pointercancel' });
      },
    });
  }

  #key(event: KeyboardEvent, input: HTMLInputElement): void {
    const { frame, rail, model, form } = this.#view;
    const { key, type } = event;
    if (isEnter(event)) {
      if (this.#pass(event, rail.track(), { type: 'keydown' })) event.preventDefault();
      else if (type === 'keypress') submitImplicitly(event, form);
    }
    if (type !== 'keydown') return;
    if (!model.dragging) {
      if (key !== 'Shift') frame.classList.remove('by-pointer');
      model.activeThumb = rail.inputs.indexOf(input);
    }
    // A page that answers a key by moving the focus has taken it.
    const isOurs = key !== 'Enter' && key !== 'Escape' && (hasFocus(input) || !event.isTrusted);
    if (isOurs && this.#pass(event)) event.preventDefault();
    else holdStill(input, event);
  }

  /** Keys and pointers never reach the native input, so what moves it is assistive technology. */
  #adjust(event: Event, input: HTMLInputElement): void {
    const { rail, model } = this.#view;
    const index = rail.inputs.indexOf(input);
    event.stopPropagation();
    const asked = Number(textIn(input));
    // A script that sets the page's own input means just that value.
    const isExact = isAdopted(input) && !event.isTrusted;
    const isNews = asked !== model.values[index] && (event.type === 'input' || isExact || model.values.length);
    if (isNews && index >= 0 && !model.dragging && !isHeldStill(input)) {
      model.activeThumb = index;
      this.gestures.adjust(asked, isExact);
    }
    rail.restoreInput(index);
  }

  #pass(
    event: Event,
    track: Track = this.#view.rail.track(),
    fields?: Partial<WidgetEventInit>,
    aim?: number,
  ): boolean {
    this.#handling = true;
    try {
      return this.gestures.handle(new WidgetEvent({ ...readBrowserEvent(event), ...fields }), track, aim);
    } finally {
      this.#handling = false;
    }
  }
}
