/** Returns a runner that skips any step started from within another, which would be its echo. */
export function exclusive(): (step: () => void) => void {
  let isRunning = false;
  return (step) => {
    if (isRunning) return;
    isRunning = true;
    try {
      step();
    } finally {
      isRunning = false;
    }
  };
}
