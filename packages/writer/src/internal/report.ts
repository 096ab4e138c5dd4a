/** Hands an error that has no caller to `onError`. With none, or if that throws, it goes to the runtime. */
export function reportUncaught(error: unknown, onError?: (error: unknown) => void): void {
  if (onError === undefined) {
    queueMicrotask(() => {
      throw error;
    });
    return;
  }
  try {
    onError(error);
  } catch (handlerError) {
    reportUncaught(handlerError);
  }
}
