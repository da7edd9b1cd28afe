const KEY = 'detent-theme';
const { style } = document.documentElement;

/** Takes up the visitor's choice from before a reload, or from before a visit to one of the applications. */
export function restoreTheme(): void {
  style.colorScheme = sessionStorage.getItem(KEY) ?? '';
}

export function switchTheme(): void {
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
  sessionStorage.setItem(KEY, style.colorScheme);
}
