import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { word } from '../core/words.js';
import type { Props } from './props.js';

/** The attributes of each native input that a control is to have, by React's names for them. */
export type InputsOf = (props: Props, value: unknown, name: unknown) => Props[];

export const sliderInputs: InputsOf = (props, value, name) => {
  const values = [value ?? undefined].flat();
  const names = String(props.names ?? '')
    .split(/[\s,]+/)
    .filter(Boolean);
  const speaker = { options: {}, locale: props.lang as string | undefined, refresh() {} };
  const { min, max, step } = props;
  return values.map((each, index) => {
    const kind = values.length > 2 ? 'thumb' : index ? 'maximum' : 'minimum';
    const usual = values.length > 1 ? word(speaker, kind, { name: String(name ?? ''), number: index + 1 }) : name;
    return {
      type: 'range',
      name: names[index] ?? props.name,
      min,
      max,
      step: step === 0 || props.snap === 'marks' ? 'any' : step,
      defaultValue: each,
      'aria-label': (props.thumbLabels as readonly string[] | undefined)?.[index] || usual,
    };
  });
};

export const entryInputs: InputsOf = (props, value, name) => {
  const { min, max, step, pattern, placeholder, required } = props;
  const isNumber = props.type === 'number' || Boolean(props.for ?? props.htmlFor);
  return [
    {
      ...(isNumber
        ? { type: 'number', min, max, step: step || 'any' }
        : { pattern, maxLength: props.maxLength ?? props.maxlength }),
      name: props.name,
      defaultValue: value ?? undefined,
      placeholder,
      required,
      readOnly: props.readOnly ?? props.readonly,
      autoComplete: props.autoComplete ?? props.autocomplete,
      inputMode: props.inputMode ?? props.inputmode,
      'aria-label': name,
    },
  ];
};

/**
 * The props of a control that renders native inputs for itself to adopt.
 * @param isLive Whether the page is hydrated. From then on the control names and describes its inputs.
 */
export function withInputs(inputsOf: InputsOf, props: Props, value: unknown, isLive: boolean): Props {
  const { disabled, form, hint, name, names } = props;
  const inputs = inputsOf(props, value, props['aria-label'] ?? props.label);
  const naming = { 'aria-label': props['aria-label'], 'aria-labelledby': props['aria-labelledby'] };
  // What finds a field by its name or its label must find one, so these go to the input.
  const moved = inputs.length === 1 ? naming : {};
  const description = { 'aria-describedby': props['aria-describedby'], 'aria-description': hint };
  const elements = inputs.map(
    (input, key): ReactElement =>
      createElement('input', {
        ...input,
        ...(isLive ? { 'aria-label': undefined } : description),
        ...Object.fromEntries(Object.entries(moved).filter(([, text]) => text != null)),
        disabled,
        form,
        key,
        // An element that is upgraded before hydration has given its inputs attributes.
        suppressHydrationWarning: true,
      }),
  );
  return {
    ...props,
    ...Object.fromEntries(Object.keys(moved).map((each) => [each, undefined])),
    name: names || !inputs.length ? name : undefined,
    children: createElement(Fragment, null, props.children as ReactNode, elements),
  };
}
