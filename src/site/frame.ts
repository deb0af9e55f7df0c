// Loaded by every page: mends the accessibility of the frame that Framework puts around it.

document.documentElement.lang = "en";
document
  .querySelector("meta[name=viewport]")
  ?.setAttribute("content", "width=device-width, initial-scale=1");
document
  .getElementById("observablehq-sidebar-toggle")
  ?.setAttribute("aria-label", "Show the list of pages");
document.getElementById("observablehq-sidebar")?.setAttribute("aria-label", "Pages");
document.querySelector("#observablehq-footer nav")?.setAttribute("aria-label", "Previous and next");
document.querySelector("#observablehq-search input")?.setAttribute("aria-label", "Search");

// A list may hold nothing but items.
const close = document.getElementById("observablehq-sidebar-close");
close?.parentElement?.querySelector("li")?.append(close);

for (const scroller of document.querySelectorAll<HTMLElement>("main pre, main .katex-display"))
  scroller.tabIndex = 0;

const skip = Object.assign(document.createElement("button"), {
  className: "skip",
  textContent: "Skip to the text",
});
skip.onclick = () => {
  const main = document.querySelector("main")!;
  main.tabIndex = -1;
  main.focus();
};
document.body.prepend(skip);

export {};
