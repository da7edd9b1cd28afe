export type WidgetEventType =
  'pointerdown' | 'pointerup' | 'pointermove' | 'pointercancel' | 'wheel' | 'keydown' | 'keyup' | 'dropfile' | 'close';

/** The platform's `File`, named so that the core needs neither the DOM's types nor Node's. */
type DroppedFile = typeof globalThis extends { File: { prototype: infer F } } ? F : { readonly name: string };

type Methods = 'isPointer' | 'markHandled' | 'buttonDuration' | 'clone';

/** The fields of a `WidgetEvent`. All but `type` may be left out. */
export type WidgetEventInit = Pick<WidgetEvent, 'type'> & Partial<Omit<WidgetEvent, Methods>>;

/** Input as plain data, so that it can be posted to a worker, recorded and replayed. */
export class WidgetEvent {
  declare readonly type: WidgetEventType;
  /** In the surface's CSS pixels. */
  readonly x: number = 0;
  readonly y: number = 0;
  readonly pointerId: number = 0;
  readonly pointerType: string = 'mouse';
  /** The button that caused the event: 0 is the main one, 1 the middle, 2 the secondary. */
  readonly button: number = 0;
  /** All buttons that are down, as the bits of `MouseEvent.buttons`. */
  readonly buttons: number = 0;
  /** In notches, whatever the delta mode. Left and up are negative. */
  readonly wheelX: number = 0;
  readonly wheelY: number = 0;
  /** The key as typed. */
  readonly key: string = '';
  /** The physical key, regardless of modifiers. */
  readonly code: string = '';
  /** The printable character, or null. */
  readonly char: string | null = null;
  readonly ctrl: boolean = false;
  readonly shift: boolean = false;
  readonly alt: boolean = false;
  readonly meta: boolean = false;
  readonly files: readonly DroppedFile[] = [];
  /** A monotonic time in milliseconds. */
  readonly time: number = performance.now();
  /** The surface's frame count. */
  readonly frame: number = 0;
  /** True for a move that the surface repeats while a pointer is held still. */
  readonly simulated: boolean = false;
  /** For each button that is down, the `time` at which it was pressed. */
  readonly pressTimes: Readonly<Record<number, number>> = {};
  /** The widget that handled the event, `true` if it was handled with none named, or else null. */
  handledBy: object | true | null = null;
  /** On a surface with `debug` set, the name of the widget under the pointer. */
  inspected: string | null = null;

  constructor(init: WidgetEventInit) {
    if (!/^(pointer(down|up|move|cancel)|wheel|key(down|up)|dropfile|close)$/.test(init?.type)) {
      throw new TypeError(`WidgetEvent: type cannot use ${String(init?.type)}: not a type of widget event`);
    }
    Object.assign(this, Object.fromEntries(Object.entries(init).filter(([, value]) => value !== undefined)));
  }

  get isPointer(): boolean {
    return this.type.startsWith('pointer');
  }

  /** Keeps the event from the widgets below. */
  markHandled(widget?: object): void {
    this.handledBy = widget ?? true;
  }

  /** For how many milliseconds a button has been down, or null if it is up. */
  buttonDuration(button = 0): number | null {
    const pressed = this.pressTimes[button];
    return pressed === undefined ? null : this.time - pressed;
  }

  clone(overrides?: Partial<WidgetEventInit>): WidgetEvent {
    return new WidgetEvent({ ...this, ...overrides });
  }
}
