import type { OptionSchema } from './options.js';
import { causeOf, quote } from './read.js';

/** The options of one control. What cannot be used is refused with one warning, never with a throw. */
export class Settings<O extends object> {
  readonly options: O;
  readonly #owner: string;
  readonly #schema: OptionSchema<O>;
  #warnings: Set<string> | undefined;

  /** @param owner What warnings call the control, such as `dt-slider`. */
  constructor(owner: string, schema: OptionSchema<O>) {
    this.#owner = owner;
    this.#schema = schema;
    this.options = Object.create(schema.defaults);
  }

  /** Sets an option and returns whether the input was usable. `null` and `undefined` restore the default. */
  setOption<K extends keyof O & string>(name: K, input: unknown): boolean {
    const [read, fallback] = this.#schema.table[name];
    const value = input == null ? fallback : this.attempt(name, input, read);
    if (value === undefined) return false;
    // A word or a policy that is set, even to its default, takes the place of the page's or the group's.
    const takesOver =
      (name === 'commit' || name.endsWith('Label')) && (input != null) !== Object.hasOwn(this.options, name);
    if (takesOver || value !== this.options[name]) {
      this.changeOption(name, value, () => {
        if (input == null) delete this.options[name];
        else this.options[name] = value;
        this.optionChanged(name);
      });
    }
    return true;
  }

  /** Runs a reader or an application's function. If it throws, warns and gives `undefined`. */
  attempt<I, R>(name: string, input: I, run: (input: I) => R): R | undefined {
    try {
      return run(input);
    } catch (error) {
      this.warn(name, input, causeOf(error));
      return undefined;
    }
  }

  /** Warns once for each cause, since a framework sets the same property on every render. */
  warn(name: string, input: unknown, cause: string): void {
    // A failing callback meets a new value on every move, and is still one fault.
    const isCallback = typeof this.options[name as keyof O] === 'function' && typeof input !== 'string';
    const key = name + cause + (isCallback ? '' : quote(input));
    this.#warnings ??= new Set();
    if (this.#warnings.has(key)) return;
    this.#warnings.add(key);
    console.warn(`${this.#owner}: ${name} cannot use ${quote(input)}: ${cause}`);
  }

  /** Lets a model act before and after an option takes a new value. */
  protected changeOption<K extends keyof O>(_name: K, _value: O[K], change: () => void): void {
    change();
  }

  protected optionChanged(_name: keyof O): void {}
}
