// The HTML pages in headless Chromium. scripts/test runs this with CONFORM and CHROMIUM set.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

const folder = mkdtempSync(join(tmpdir(), "conform-pages-"));
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
after(() => browser.close().then(() => rmSync(folder, { recursive: true })));

const MARKUP = "</script><script>document.title='broken'</script><img src=x>";

function conform(files, ...words) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const ran = spawnSync(process.env.CONFORM, words, { cwd: folder, encoding: "utf8" });
  assert.ok([0, 1].includes(ran.status), ran.stderr);
}

// Opens a page, checks it, and makes sure that it asked for nothing and ran no foreign markup.
async function open(name, check) {
  const [page, troubles] = [await browser.newPage(), []];
  const address = pathToFileURL(join(folder, name)).href;
  page.on("request", (request) => request.url() === address || troubles.push(request.url()));
  page.on("pageerror", (error) => troubles.push(error.message));
  await page.goto(address);
  await check(page);
  assert.deepEqual(troubles, []);
  assert.match(await page.title(), /^conform /);
  assert.equal(await page.locator("img").count(), 0);
  assert.ok(!(await page.innerText("body")).includes("\u001b"));
}

test("a run shows implementations side by side, and filters its failures", async () => {
  const cases = [
    { name: "halves", program: "7 / 2", expect: { stdout: "3\n" } },
    { name: "marked-up", program: `1 // ${MARKUP}\u001b`, expect: { stdout: `${MARKUP}\n` } },
  ];
  const files = { "numbers.yaml": JSON.stringify({ language: "cal", cases }) };
  conform(files, "run", "numbers.yaml", "--reading=cal.integer-division=real", "--json=other.json");
  conform({}, "run", "numbers.yaml", "--html=run.html", "--beside=other.json");
  await open("run.html", async (page) => {
    assert.match(await page.innerText("#topics"), /numbers\s+1 of 2\s+0 of 2/);
    assert.match(await page.textContent("body"), /cal\.integer-division=real.*cal\/integers/s);
    assert.equal(await page.locator(".failure:visible").count(), 3);
    await page.fill("#filter", "halves");
    assert.equal(await page.locator(".failure:visible").count(), 1);
    await page.fill("#filter", "marked");
    await page.click(".failure:visible summary");
    assert.ok((await page.innerText("body")).includes(`-${MARKUP}`));
  });
});

test("a document has its verdicts beside it, and contradictions lead to their examples", async () => {
  const text = `${MARKUP}\u001b\n\n\`\`\`cal\n>> 7 / 2 => 3\n>> 1 => 1\n>> 5 / 2 => 2.5\n\`\`\`\n`;
  conform({ "guide.md": text }, "doc", "guide.md", "--html=doc.html");
  await open("doc.html", async (page) => {
    assert.ok((await page.innerText("body")).includes(MARKUP));
    const [line, verdict] = await Promise.all(["[data-line='5']", "#example-1"].map((it) => page.locator(it).boundingBox()));
    assert.ok(Math.abs(line.y - verdict.y) < 10 && verdict.x > line.x + line.width);
    await page.click("#contradiction-0 a:has-text('line 6')");
    assert.match(await page.innerText(":target"), /depends.*2\.5/s);
  });
});

test("a trace steps both ways by keyboard, and draws the path taken", async () => {
  const program = `(GRAPH // é😀
    (EDGE (SOURCE BEGIN) (INSTR (TEST "a" "b")) (TARGET END))
    (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT "${MARKUP}\u001b")) (TARGET END)))`;
  conform({ "a.symbolprose": program }, "trace", "a.symbolprose", "--tables", "--html=trace.html");
  await open("trace.html", async (page) => {
    const press = async (key, times) => {
      for (let done = 0; done < times; done += 1) await page.keyboard.press(key);
      return Promise.all(["#rule", "mark"].map((it) => page.innerText(it)));
    };
    assert.deepEqual(await press("ArrowRight", 3), ["symbolprose/constant", '"a"']);
    assert.deepEqual(await press("ArrowLeft", 1), ["symbolprose/test-left", '(TEST "a" "b")']);
    assert.equal(await page.locator(".arrow.taken").count(), 0);
    assert.equal((await press("End", 1))[0], "symbolprose/print-result");
    assert.deepEqual(await page.locator(".arrow").evaluateAll((all) => all.map((it) => it.matches(".taken"))), [false, true]);
    assert.ok((await page.innerText("#printed")).includes(MARKUP));
    await press("Home", 1);
    assert.equal(await page.innerText("#printed"), "");
  });
});
