// Links and exports as released versions wrote them. Add to these; never edit or remove one.
// Only the words expected on the page may change, with its prose.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectText } from "../browser.js";
import { open, upload } from "./site.js";

const LINKS = [
  [
    "index.html#v=1&x.text=ACNCAC&x.notation=iupac&x.prefix=4",
    "first 4 letters have a rooted cover of length 2",
  ],
  [
    "arrays.html#v=1&x.text=abcabc&x.notation=plain&beta.text=0+1+2&beta.notation=table",
    "a border of length 3",
  ],
  [
    "indeterminate.html#v=1&x.text=b*a&x.notation=sets&y.text=a**&y.notation=sets&table.text=3+2+1&table.notation=table",
    "aaa",
  ],
  [
    "rooted-and-sliding.html#v=1&x.text=ab*bab&x.notation=sets&k=4&first.text=aa&first.notation=sets&second.text=bb&second.notation=sets",
    "4 is a rooted cover",
  ],
  ["beyond.html#v=1&x.text=abcab&x.notation=sets&y.text=bcabca&y.notation=sets", "seed is bca"],
  [
    "pcr.html#v=1&stepper.text=abaabababaababa&stepper.notation=sets&stepper.algorithm=pcr&stepper.variant=published&stepper.step=40&x.text=ababab&x.notation=sets&j=2&alice1.text=aaaa&m1=3&alice2.text=abab&m2=3&alice3.text=abaaba&m3=4&two.text=aabaab&short=1&long=3&at=step-by-step",
    "The copy of length 4 at 8..11 leaves a gap after the prefix itself, which ends at 4, so the chain of 4 is broken.",
  ],
  [
    "pcind.html#v=1&stepper.text=4+0+2+0&stepper.notation=table&stepper.algorithm=pcind&stepper.variant=repaired&stepper.step=5&x.text=aaa&x.notation=sets&n=300",
    "The copy of length 2 at 3..4 joins the prefix itself, which ends at 2, so 2 covers the first 4 letters.",
  ],
  ["experiment.html#v=1&seed=77&upTo=2000&runs=3", "Run it yourself"],
  [
    "corrections.html#v=1&missed.text=abab&k=20&listed.text=aa&lively.text=aba&rooted.text=a*a",
    "printed PCR is right on this string",
  ],
  [
    "workbench.html#v=1&w.kind=text&w.text=%3Ea%0AAA%0A%3Eb%0ANACACGT&w.notation=auto&w.record=2&w.from=1&w.to=5&w.reverse=1&w.trim=1&w.beyond=1&w.prefix=3",
    "a cover of length 2 (GT)",
  ],
  [
    "workbench.html#v=1&w.kind=family&w.family=fibonacci&w.size=1000&w.seed=1&w.prefix=11&w.arrays=500-700",
    "Positions 501–700",
  ],
  ["workbench.html#v=1&w.kind=sample&w.sample=tandem", "generated"],
  ["workbench.html#v=1&w.kind=table&w.table=4+0+2+0", "4 entries has a cover of length 2"],
];

test.each(LINKS)("the link %s opens whole", async (link, text) => {
  const page = await open(link);
  await expectText(page.locator("main")).toContain(text);

  // What the page now writes comes from its controls, so it shows that each was restored.
  await page.evaluate(() => history.replaceState(null, "", "#"));
  await page.getByText("Export", { exact: true }).first().click();
  await page.getByRole("button", { name: "Copy link" }).click();
  const fields = (address) =>
    Object.fromEntries(
      [...new URLSearchParams(address.split("#")[1])].filter(([key]) => key !== "at"),
    );
  await expect.poll(() => fields(page.url())).toMatchObject(fields(link));
});

test.each([
  [
    '{"format":"string-covers","version":1,"name":"A word","length":3,"origin":1,"notation":"sets","text":"a{a,b}b","arrays":{"pi":[3,2,0],"beta":[0,1,2]}}',
    /A word.*3 letters has a rooted cover of length 2/s,
  ],
  [
    '{\n  "format": "string-covers",\n  "version": 1,\n  "name": "",\n  "length": 4,\n  "origin": 0,\n  "arrays": {\n    "pi": [4,0,2,0],\n    "enhancedCover": [0,0,1,2]\n  }\n}\n',
    /4 entries has a cover of length 2.*enhanced/s,
  ],
])("export %# opens in the workbench", async (json, shown) => {
  const page = await open("workbench.html");
  await upload(page, json);
  await expectText(page.locator(".sc-results")).toMatch(shown);
});

const ANCHORS = {
  index: "what-covers-a-string what-this-site-is the-way-in",
  arrays:
    "borders-prefix-tables-and-cover-arrays borders-cascade the-prefix-table-is-a-set-of-ranges covers-form-a-tree from-borders-back-to-the-table",
  indeterminate:
    "indeterminate-strings matching-is-not-transitive so-the-border-array-misleads but-the-prefix-table-does-not every-feasible-array-is-a-prefix-table",
  "rooted-and-sliding":
    "rooted-and-sliding-covers the-definitions neither-implies-the-other the-prefix-table-cannot-tell-the-sliding-covers finding-sliding-covers",
  pcr: "pcr-the-cover-array-from-the-prefix-table step-by-step ranges-and-connection live-and-dead ancestors-in-the-cover-tree the-three-alice-strings ancestors-must-keep-up a-dead-length-can-have-live-ancestors long-covers-come-and-go two-covers-and-their-ranges the-linear-algorithm",
  pcind:
    "pc-ind-rooted-covers-from-the-prefix-table step-by-step what-it-remembers the-worked-example the-worst-case-and-a-linear-method",
  experiment:
    "the-experiment average-over-what both-are-far-from-the-worst-case run-it-yourself method",
  beyond:
    "beyond-covers enhanced-covers-the-border-that-comes-closest left-seeds-let-the-last-copy-hang-over seeds-let-both-ends-hang-over whose-definitions-these-are",
  corrections:
    "corrections pcr-misses-covers pcr-is-not-linear pc-ind-builds-the-wrong-list live-is-not-enough three-tables-have-wrong-entries the-sliding-example-has-rooted-covers the-experiment-leaves-its-distribution-open",
  paper:
    "map-of-the-paper 1-introduction 2-regular-strings 3-indeterminate-strings 4-future-directions",
  workbench: "workbench what-it-takes",
  notebooks: "notebooks install jupyter observable a-plain-web-page",
};

test.each(Object.entries(ANCHORS))("%s keeps its anchors", (name, anchors) => {
  const html = readFileSync(`_site/${name}.html`, "utf8");
  expect(anchors.split(" ").filter((id) => !html.includes(`id="${id}"`))).toEqual([]);
});
