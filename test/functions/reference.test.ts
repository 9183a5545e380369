import { helpPages } from "../../tools/help-pages";
import { REFERENCE, referenceText } from "../../tools/write-reference";
import { handlers, metadata } from "../support/addin";
import { readText } from "../support/text";

const help = [...handlers.values()].map((handler) => handler.help);

test("docs/functions.md is current; if not, run: npm run reference", () => {
  expect(readText(REFERENCE)).toBe(referenceText(help));
});

test("each of Excel's help links has its page, and every link between the pages leads to one", () => {
  const pages = helpPages(help);
  const wanted = metadata.functions.map(({ helpUrl }) => helpUrl.split("/help/")[1]);
  expect(Object.keys(pages).sort()).toEqual([...wanted, "help.css", "index.html"].sort());
  const links = Object.values(pages).flatMap((page) => [...page.matchAll(/href="([^"#]*)/g)].map(([, link]) => link));
  expect([...new Set(links)].sort()).toEqual(Object.keys(pages).sort());
});

test("help is plain text in a page and in the reference", () => {
  const odd = [{ ...help[0], summary: "<b>a|b</b> & 2*3*4" }];
  expect(helpPages(odd)[`${help[0].name}.html`]).toContain("&#60;b&#62;a|b&#60;/b&#62; &#38; 2*3*4");
  expect(referenceText(odd)).toContain(String.raw`\<b>a\|b\</b> & 2\*3\*4`);
});
