import { Bitmap } from 'detent/image';

/** Calls `open` with each file that is picked, or dropped anywhere on the page. */
export function onFile(picker: HTMLInputElement, open: (file: File) => void): void {
  const { classList } = document.body;
  picker.addEventListener('change', () => {
    const file = picker.files?.[0];
    // Otherwise the same file could not be picked twice in a row.
    picker.value = '';
    if (file) open(file);
  });
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', (event) => event.relatedTarget || classList.remove('dropping'));
  addEventListener('drop', (event) => {
    classList.remove('dropping');
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}

/** A worker cannot decode SVG, so the page makes a PNG of it. */
export async function forWorker(file: File): Promise<File> {
  if (file.type !== 'image/svg+xml') return file;
  return new File([await (await Bitmap.load(file)).encode()], file.name);
}

export function download(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // The browser reads the URL some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
