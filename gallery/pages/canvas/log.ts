type Handler = (value: unknown) => void;

/** A widget's handlers that write to the example's log of events. */
export function logTo(stage: HTMLElement): { onInput: Handler; onChange: Handler } {
  const log = (type: string) => (value: unknown) => stage.dispatchEvent(new CustomEvent(type, { detail: { value } }));
  return { onInput: log('input'), onChange: log('change') };
}
