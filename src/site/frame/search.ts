// Framework's search, which it only wires up inside its own sidebar.

export function loadSearchOnDemand(): void {
  const field = document.querySelector<HTMLInputElement>("#observablehq-search input")!;
  // @ts-expect-error Framework resolves this module when it builds the site.
  field.addEventListener("focus", () => void import("observablehq:search"), { once: true });
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target !== document.body) return;
    event.preventDefault();
    field.focus();
  });
}
