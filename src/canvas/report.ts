/** Runs an application's code. A throw is reported as uncaught, like an event listener's, and the caller goes on. */
export function reporting<R>(run: () => R): R | undefined {
  try {
    return run();
  } catch (error) {
    setTimeout(() => {
      throw error;
    }, 0);
    return undefined;
  }
}
