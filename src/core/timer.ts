export type Timer = ReturnType<typeof setTimeout> | undefined;
