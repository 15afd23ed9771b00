// Measures the web page's figures in docs/performance.md. `tools/benchmark page` runs it.
import { mkdtempSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gaspocket, launchChromium } from "./program.js";

const DRAG_SECONDS = 6;
const folder = mkdtempSync(join(tmpdir(), "handout-"));

/** Writes a page so many times, and prints the median time. @param {string} name @param {number} runs @param {string[]} flags */
function write(name, runs, ...flags) {
  const file = join(folder, `${name}.html`);
  const seconds = Array.from({ length: runs }, () => {
    const start = performance.now();
    gaspocket("scenes", ...flags, "-o", file);
    return (performance.now() - start) / 1000;
  }).sort((a, b) => a - b);
  console.log(`${name}: ${seconds[Math.floor(runs / 2)].toFixed(1)} s, ${(statSync(file).size / 1e6).toFixed(2)} MB`);
  return file;
}

/**
 * Opens a page, and moves its slider by one stop in every frame while the shapes swing.
 * @param {string} name
 * @param {string} file
 * @param {import("playwright-core").BrowserContextOptions} screen
 * @param {number} slowdown how many times the processor is slowed
 */
async function drag(name, file, screen, slowdown = 1) {
  const browser = await launchChromium();
  const page = await browser.newPage(screen);
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  const start = performance.now();
  await page.goto(`${pathToFileURL(file)}#scene-7`, { timeout: 0 });
  await page.waitForSelector(".current[aria-busy=false]");
  const opening = (performance.now() - start) / 1000;
  const frames = await page.locator("#slider").evaluate(async (/** @type {HTMLInputElement} */ slider, seconds) => {
    const last = Number(slider.max);
    let frame = 0;
    for (const end = performance.now() + 1000 * seconds; performance.now() < end; frame++) {
      slider.valueAsNumber = Math.abs((frame % (2 * last)) - last);
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
    return frame;
  }, DRAG_SECONDS);
  console.log(`${name}: opens in ${opening.toFixed(1)} s, drags at ${Math.round(frames / DRAG_SECONDS)} fps`);
  await browser.close();
}

const phone = { viewport: { width: 360, height: 740 }, deviceScaleFactor: 3, isMobile: true };
const tour = write("the tour", 5);
await drag("1920 × 1080", tour, { viewport: { width: 1920, height: 1080 } });
await drag("a phone", tour, phone);
await drag("a phone, slowed fourfold", tour, phone, 4);

const session = join(folder, "long.gaspocket");
const scenes = Array.from({ length: 200 }, (_, i) => ({ state: { pocket: { radius_m: (10 + i / 10) * 1e-6 } } }));
writeFileSync(session, JSON.stringify({ format_version: 3, scenes }));
await drag("200 scenes on a phone", write("200 Modes scenes, each of its own pit", 1, "--session", session), phone);
rmSync(folder, { recursive: true });
