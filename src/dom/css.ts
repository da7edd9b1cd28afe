/** Marks a template as CSS, for editors and for the build, which strips its comments and spaces. */
export const css: (strings: TemplateStringsArray, ...pieces: string[]) => string = String.raw;
