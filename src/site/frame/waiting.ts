// What follows a part that is still being computed would jump, so it waits, though not for ever.

const LOADING = "observablehq-loading";

export const WAITING_ID = "waiting";
export const WAITING_STYLE = `.scripted :is(main > :has(${LOADING}), main > :has(${LOADING}) ~ *, main:has(${LOADING}) + footer):not(.hero){animation:waiting 4s}`;

/** While the rule stands, each redrawn figure makes the browser restyle the whole page. */
export function stopWaitingOnceLoaded(): void {
  const observer = new MutationObserver(check);
  function check(): void {
    if (document.querySelector(LOADING)) return;
    observer.disconnect();
    document.getElementById(WAITING_ID)!.remove();
  }
  observer.observe(document.body, { childList: true, subtree: true });
  check();
}
