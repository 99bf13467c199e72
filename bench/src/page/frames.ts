function beforeFrame(): Promise<number> {
  return new Promise(requestAnimationFrame);
}

/** The priority puts it ahead of any work that the form has queued. */
function afterCurrentFrame(): Promise<number> {
  return scheduler.postTask(() => performance.now(), { priority: 'user-blocking' });
}

/** Resolves with the time at which the next frame has been laid out and painted. */
export async function nextFrame(): Promise<number> {
  await beforeFrame();
  return afterCurrentFrame();
}

/** As `nextFrame`, for the first frame in which `isReady` holds. */
export async function firstFrameWith(isReady: () => boolean): Promise<number> {
  do await beforeFrame();
  while (!isReady());
  return afterCurrentFrame();
}
