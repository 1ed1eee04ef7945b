import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { reviewPage } from "../../src/review/index.js";
import { launchBrowser } from "../support/browser.js";
import { reviewed, SOURCE } from "./sample.js";

const HOSTILE_NAME = '<img src=x onerror="document.title=1">.d';
const html = reviewPage([
  reviewed(HOSTILE_NAME, SOURCE),
  reviewed("plain.d", "int a;"),
  reviewed("faulty.d", "int[$] a;"),
]);

let browser;
let page;
let problems: string[];

beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1200, height: 400 } });
  problems = [];
  page.on("request", (request) => problems.push(request.url()));
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => problems.push(message.text()));
  await page.setContent(html);
});

test("lists the files with their counts, and asks for nothing", async () => {
  expect(await page.locator("nav a, nav p").allTextContents()).toEqual([
    `${HOSTILE_NAME}shortened bodies 1static assert messages 1`,
    "faulty.d1 error",
    "1 file unchanged",
  ]);
  expect(await page.locator(".diagnostic").textContent()).toContain("an inferred array length");
  expect(problems).toEqual([]);
});

test("source text and file names stay text", async () => {
  expect(await page.title()).toBe("dlower review");
  expect(await page.locator("img, code b").count()).toBe(0);
  expect(await page.locator(".before .string").textContent()).toBe('"</script><b>␛[31m"');
});

test("a rewritten span is linked to its result", async () => {
  await page.locator(".before a").first().hover();
  expect(await page.locator(".linked").allTextContents()).toEqual([" => 1;", " { return 1; }"]);
  const target = await page.locator(".before a").first().getAttribute("href");
  expect(await page.locator(target).textContent()).toBe(" { return 1; }");
});

test("keys go from change to change and bring each into view", async () => {
  const current = page.locator(".current");
  await page.keyboard.press("n");
  await page.keyboard.press("n");
  expect(await current.locator(".chip").textContent()).toBe("static assert messages");
  expect((await current.boundingBox()).y).toBeLessThan(400);
  await page.keyboard.press("p");
  expect(await current.locator(".chip").textContent()).toBe("shortened bodies");
  expect(await page.locator("#position").textContent()).toBe("1 of 3");
});

test("helpers are folded until they are asked for", async () => {
  const helper = page.locator(".helpers .row").first();
  expect(await helper.isVisible()).toBe(false);
  await page.locator(".helpers summary").click();
  expect(await helper.isVisible()).toBe(true);
});

test("follows the system's colours, and switches them on a key", async () => {
  const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
  const light = await background();
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await background()).not.toBe(light);
  await page.keyboard.press("t");
  expect(await background()).toBe(light);
});
