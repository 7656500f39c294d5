/**
 * Keeps the screen on, because a phone that goes dark loses its connection.
 * Browsers grant the lock only over HTTPS, WebKit only after a tap,
 * and all take it back when the page is hidden.
 * @param {() => boolean} isWanted
 * @returns {() => void} lets the screen sleep
 */
export function stayAwake(isWanted) {
  /** @type {WakeLockSentinel | undefined} */
  let lock;
  const ask = async () => {
    if (document.hidden || !isWanted() || (lock && !lock.released)) return;
    const granted = await navigator.wakeLock?.request().catch(() => undefined);
    if (lock && !lock.released) granted?.release();
    else lock = granted;
  };
  addEventListener("click", ask, { capture: true });
  document.addEventListener("visibilitychange", ask);
  ask();
  return () => void lock?.release();
}
