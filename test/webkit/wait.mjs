import { setTimeout as sleep } from 'node:timers/promises';

/** Asks `holds` until it says yes, and throws `failure` once `timeout` ms have passed. */
export async function waitUntil(holds, timeout, failure) {
  const deadline = Date.now() + timeout;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(failure);
    await sleep(10);
  }
}
