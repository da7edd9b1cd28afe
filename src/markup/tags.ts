import type { SliderValue } from '../core/slider/options.js';
import type { DialElement, DialValue } from '../dial/index.js';
import type { ControlEventMap } from '../dom/control-element.js';
import type { EntryElement, EntryValue } from '../entry/index.js';
import type { GroupElement } from '../group/index.js';
import type { GroupEventMap } from '../group/types.js';
import type { PadElement, PadValue } from '../pad/index.js';
import type { SliderElement } from '../slider/index.js';
import type { ViewportEventMap } from '../viewport/element.js';
import type { ViewportElement } from '../viewport/index.js';
import type {
  DialSettings,
  EntrySettings,
  GroupSettings,
  PadSettings,
  SliderSettings,
  ViewportSettings,
} from './settings.js';

type Dashed<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${Dashed<Rest>}`
  : Name;

/** An attribute holds a list or a record as JSON. */
type OrJson<T> = T | (T extends readonly unknown[] ? `[${string}` : T extends object ? `{${string}` : never);

/** Each setting under its property's name and under its attribute's. */
type Spelled<Settings> = { [Name in keyof Settings as Name | Dashed<Name>]: OrJson<Settings[Name]> };

interface Valued<T> {
  /** What the control shows. */
  value?: T | string | undefined;
  /** What a form's reset returns to. */
  defaultValue?: T | string | undefined;
}

/** All that a framework's types need to know of each tag. */
export interface Tags {
  'dt-slider': {
    element: SliderElement;
    props: Spelled<SliderSettings> & Valued<SliderValue>;
    events: ControlEventMap<SliderValue>;
  };
  'dt-dial': {
    element: DialElement;
    props: Spelled<DialSettings> & Valued<DialValue>;
    events: ControlEventMap<DialValue>;
  };
  'dt-pad': {
    element: PadElement;
    props: Spelled<PadSettings> & Valued<PadValue>;
    events: ControlEventMap<PadValue>;
  };
  'dt-entry': {
    element: EntryElement;
    props: Spelled<EntrySettings> & Valued<EntryValue>;
    events: ControlEventMap<EntryValue>;
  };
  'dt-group': {
    element: GroupElement;
    props: Spelled<GroupSettings> & { values?: object | undefined };
    events: GroupEventMap;
  };
  'dt-viewport': { element: ViewportElement; props: Spelled<ViewportSettings>; events: ViewportEventMap };
}

/** An element's own event, in a listener on that element. */
export type Handler<E, Event> = ((event: Event & { readonly currentTarget: E }) => unknown) | undefined;

/** A handler for each of a tag's events, named by `Prefix` and the event's type. */
export type Handlers<Tag extends keyof Tags, Prefix extends string> = {
  [Type in keyof Tags[Tag]['events'] & string as `${Prefix}${Type}`]?: Handler<
    Tags[Tag]['element'],
    Tags[Tag]['events'][Type]
  >;
};

/** A framework's types for any HTML element, with those of a tag in their place. */
export type Over<Native, Own> = Omit<Native, keyof Own> & Own;
