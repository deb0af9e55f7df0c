/** The answers that may take long, and so are sought on request. The keys appear in links. */
export const SEARCHES = {
  sliding: "Find sliding covers",
  solid: "Find solid covers",
  seed: "Find the shortest seed",
  seeds: "Find all seeds",
  partial: "Find partial covers",
};

export type SearchName = keyof typeof SEARCHES;
