import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { Handlers, Over, Tags } from '../markup/tags.js';

/** A bare tag. React 19 listens for the event that a handler names, in the case in which it is written. */
type ReactTag<Tag extends keyof Tags> = Over<
  DetailedHTMLProps<HTMLAttributes<Tags[Tag]['element']>, Tags[Tag]['element']>,
  Tags[Tag]['props'] & Handlers<Tag, 'on'>
>;

export type ReactTags = { [Tag in keyof Tags]: ReactTag<Tag> };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
