// The directive is written in the form that Angular's compiler gives to published libraries, which stays readable by
// later versions. An application's build links it, and this package needs no compiler but TypeScript's.

import * as core from '@angular/core';
import {
  type ControlValueAccessor,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  type ValidationErrors,
  type Validator,
} from '@angular/forms';
import { VIEW } from '../dom/control-element.js';
import type { ControlView } from '../dom/control-view.js';

interface Control extends HTMLElement {
  /** Any control has an inside, also one of the user's own. An element that is not defined yet takes properties. */
  readonly [VIEW]?: Pick<ControlView<unknown>, 'model' | 'setDisabled'>;
  value: unknown;
  disabled: boolean;
  /** A server's elements have none. */
  readonly validity?: ValidityState;
  readonly validationMessage: string;
}

/** The faults of typed text that gave no value. Angular's own validators see only the value from before it. */
const TEXT_FAULTS = ['badInput', 'rangeUnderflow', 'rangeOverflow', 'stepMismatch'] as const;

/** Joins every control to reactive forms and `ngModel`. A control of your own takes the attribute `dtControl`. */
export class DetentValueAccessor implements ControlValueAccessor, Validator {
  declare static ɵfac: core.ɵɵFactoryDeclaration<DetentValueAccessor, never>;
  declare static ɵdir: core.ɵɵDirectiveDeclaration<
    DetentValueAccessor,
    'dt-slider, dt-entry, dt-dial, dt-pad, [dtControl]',
    never,
    Record<never, never>,
    Record<never, never>,
    never,
    never,
    true
  >;

  readonly #control: Control = core.inject(core.ElementRef).nativeElement;
  #changed: ((value: unknown) => void) | undefined;
  #touched: (() => void) | undefined;
  #revalidate: (() => void) | undefined;
  #reportedFault: string | undefined;

  writeValue(value: unknown): void {
    const inside = this.#control[VIEW];
    if (inside) inside.model.write(value);
    else this.#control.value = value;
  }

  setDisabledState(disabled: boolean): void {
    const inside = this.#control[VIEW];
    if (inside) inside.setDisabled(disabled);
    else this.#control.disabled = disabled;
  }

  registerOnChange(changed: (value: unknown) => void): void {
    this.#changed = changed;
  }

  registerOnTouched(touched: () => void): void {
    this.#touched = touched;
  }

  registerOnValidatorChange(revalidate: () => void): void {
    this.#revalidate = revalidate;
  }

  validate(): ValidationErrors | null {
    const fault = this.#fault();
    this.#reportedFault = fault;
    return fault ? { [fault]: this.#control.validationMessage } : null;
  }

  /** @internal A commit, or the rollback of one. */
  committed({ target }: Event): void {
    if (target === this.#control) this.#changed?.(this.#control[VIEW]?.model.committedValue);
  }

  /** @internal */
  left({ relatedTarget }: FocusEvent): void {
    if (this.#control.contains(relatedTarget as Node | null)) return;
    this.#touched?.();
    // Validating again makes `valueChanges` fire, so it is done only for a reason.
    if (this.#fault() !== this.#reportedFault) this.#revalidate?.();
  }

  #fault(): string | undefined {
    return TEXT_FAULTS.find((fault) => this.#control.validity?.[fault]);
  }
}

DetentValueAccessor.ɵfac = core.ɵɵngDeclareFactory({
  minVersion: '12.0.0',
  version: '17.0.0',
  ngImport: core,
  type: DetentValueAccessor,
  deps: [],
  target: core.ɵɵFactoryTarget.Directive,
} as Parameters<typeof core.ɵɵngDeclareFactory>[0]) as typeof DetentValueAccessor.ɵfac;

DetentValueAccessor.ɵdir = core.ɵɵngDeclareDirective({
  minVersion: '14.0.0',
  version: '17.0.0',
  ngImport: core,
  type: DetentValueAccessor,
  isStandalone: true,
  selector: 'dt-slider, dt-entry, dt-dial, dt-pad, [dtControl]',
  host: { listeners: { change: 'committed($event)', saveerror: 'committed($event)', focusout: 'left($event)' } },
  providers: [
    { provide: NG_VALUE_ACCESSOR, useExisting: DetentValueAccessor, multi: true },
    { provide: NG_VALIDATORS, useExisting: DetentValueAccessor, multi: true },
  ],
} as Parameters<typeof core.ɵɵngDeclareDirective>[0]);
