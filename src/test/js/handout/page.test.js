// The exported page in a real browser, against the solver's own command line.
import axe from "axe-core";
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { gaspocket, launchChromium, touchDrag } from "./program.js";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").BrowserContextOptions} Options */

const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };
const PROJECTOR = { viewport: { width: 1280, height: 720 } };
const STILL = /** @type {const} */ ({ reducedMotion: "reduce" });
const HOSTILE = `</script><script>window.hacked = 1</script> <img src=x onerror="hacked = 1"> &amp; {{tables}} <!-- $1`;
const ARABIC = "يهتز الجيب (عند P = 300).";

const folder = mkdtempSync(join(tmpdir(), "handout-"));
const tour = join(folder, "tour.html");
const own = join(folder, "own.html");

describe("the exported page", () => {
  /** @type {import("playwright-core").Browser} */
  let browser;

  before(async () => {
    gaspocket("scenes", "-o", tour);
    const scenes = [
      { caption: HOSTILE, state: { pins: [{ name: "</text><b>&lt;pin", pocket: {}, model: "clean" }] } },
      { caption: ARABIC, state: { against: "bulge", thermal: true } },
      { caption: "Zoomed", zoom: [{ axis: "P", min: 100, max: 400, log: true }], state: {} },
      { caption: "Three modes", state: { compare: [] } },
      { caption: "(a) Find $\\omega_0^2$ for $P \\gg 1$.\n(b) Is it $5 or $6?", state: { tab: "paper" } },
    ];
    writeFileSync(join(folder, "own.gaspocket"), JSON.stringify({ format_version: 5, scenes }));
    gaspocket("scenes", "--session", join(folder, "own.gaspocket"), "-o", own);
    browser = await launchChromium();
  });

  after(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  /**
   * Runs some steps on a page, which must report no error and ask for no other file.
   * @param {string} file
   * @param {number} scene
   * @param {Options} options
   * @param {(page: Page) => Promise<void>} steps
   */
  async function visit(file, scene, options, steps) {
    const page = await browser.newPage({ ...options, offline: true });
    /** @type {string[]} */
    const problems = [];
    const address = pathToFileURL(file).href;
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("request", (request) => request.url().startsWith(address) || problems.push(request.url()));
    await page.goto(`${address}#scene-${scene}`);
    if (options.javaScriptEnabled !== false) await arrival(page, scene);
    await steps(page);
    await page.close();
    assert.deepEqual(problems, []);
  }

  /** @param {Page} page @param {number} scene */
  const arrival = (page, scene) => page.waitForSelector(`#scene-${scene}.current[aria-busy=false]`);

  /** The words that can be seen in the pictures. @param {Page} page */
  const words = (page) => page.locator(".current .tile:visible text").allTextContents();

  /** The number beside the slider. @param {Page} page */
  const value = async (page) => Number(/-?[\d.]+/.exec((await page.innerText("#value")).replace("−", "-"))?.[0]);

  /** @param {Page} page @param {number} stop */
  const slide = (page, stop) => page.locator("#slider").fill(String(stop));

  /** @param {number} number @param {number} digits */
  const rounded = (number, digits) => Number(number.toPrecision(digits));

  /** @param {Page} page @param {string[]} flags */
  async function assertShowsModes(page, ...flags) {
    const shown = (await words(page)).map((word) => word.replace(/\s/g, " "));
    for (const mode of JSON.parse(gaspocket("solve", "--format", "json", ...flags))) {
      const numbers = shown.slice(shown.lastIndexOf(`Mode ${mode.mode}`));
      assert.ok(numbers.includes(`${rounded(mode.frequency_hz / 1e3, 4)} kHz`), `${flags}: ${numbers}`);
      assert.ok(numbers.includes(`= ${rounded(mode.Q, 3)}`), `${flags}: ${numbers}`);
    }
  }

  /** Waits until a picture has changed by itself. @param {Page} page @param {string} selector */
  async function motion(page, selector) {
    const tile = await page.locator(selector).first().elementHandle();
    const start = await tile?.innerHTML();
    await page.waitForFunction(([node, was]) => node?.innerHTML !== was, /** @type {const} */ ([tile, start]));
  }

  test("is under 3 MB for the tour", () => assert.ok(statSync(tour).size < 3e6));

  for (const [name, screen] of Object.entries({ phone: PHONE, projector: PROJECTOR })) {
    test(`shows the solver's modes at each place of the slider, on a ${name}`, () =>
      visit(own, 4, screen, async (page) => {
        await assertShowsModes(page);
        for (const stop of [0, 47, 82, 121]) {
          await slide(page, stop);
          await assertShowsModes(page, "--P", String(await value(page)));
        }
        assert.equal(await value(page), 1e4);
      }));

    test(`fits every scene to a ${name}, with type that can be read`, () =>
      visit(tour, 1, { ...screen, ...STILL }, async (page) => {
        for (let scene = 1; scene <= (await page.locator("section").count()); scene++) {
          await arrival(page, scene);
          const boxes = await page
            .locator(".current .tile text:visible")
            .evaluateAll((all) => all.map((text) => text.getBoundingClientRect().toJSON()));
          assert.ok(boxes.length > 5);
          for (const box of boxes) {
            assert.ok(
              box.left >= 0 && box.right <= screen.viewport.width && Math.max(box.width, box.height) > 7,
              `scene ${scene}`,
            );
          }
          const [width, height] = await page.evaluate(() => [document.body.scrollWidth, document.body.scrollHeight]);
          assert.ok(width <= screen.viewport.width && (name === "phone" || height <= screen.viewport.height));
          await page.keyboard.press("PageDown");
        }
      }));
  }

  test("draws the solver's shape, and turns its phase", () =>
    visit(own, 4, { ...PHONE, ...STILL }, async (page) => {
      await slide(page, 90);
      const csv = join(folder, "shapes.csv");
      gaspocket("figure", "shapes", "--P", String(await value(page)), "-o", csv);
      const rows = readFileSync(csv, "utf8")
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(","));
      const [re, im] = ["eta_re", "eta_im"].map((part) =>
        rows.filter((row) => row[0] === "mode 1" && row[3] === part).map((row) => Number(row[4])),
      );
      const line = page.locator(".current .narrow [data-part='1'] [data-swing][stroke-width]");
      const corners = async () => {
        const numbers = ((await line.getAttribute("d")) ?? "").slice(1).split(" ").map(Number);
        const [left, level, right] = [numbers[0], numbers[1], numbers[numbers.length - 2]];
        return Array.from({ length: numbers.length / 2 }, (_, i) => ({
          sample: Math.round((re.length - 1) * Math.abs((2 * (numbers[2 * i] - left)) / (right - left) - 1)),
          height: level - numbers[2 * i + 1],
        }));
      };
      const crest = await corners();
      const scale = Math.max(...crest.map((corner) => Math.abs(corner.height))) / Math.max(...re.map(Math.abs));
      assert.ok(crest.length > 20 && scale > 100);
      crest.forEach(({ sample, height }) => assert.ok(Math.abs(height - scale * re[sample]) < 3));

      // The page's own clock is run on by a known time, in which the shape must have become Re[η exp(iφ)].
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await page.click("#play");
      await page.clock.runFor(16);
      await page.clock.runFor(208);
      const tempo = Number(await page.locator(".current .narrow [data-part='1']").getAttribute("data-tempo"));
      const phase = 2 * Math.PI * tempo * 0.208;
      for (const { sample, height } of await corners()) {
        assert.ok(Math.abs(height - scale * (re[sample] * Math.cos(phase) - im[sample] * Math.sin(phase))) < 4);
      }
    }));

  test("keeps the slider's place when a phone is turned", () =>
    visit(own, 4, PHONE, async (page) => {
      await slide(page, 91);
      await page.setViewportSize({ width: 740, height: 360 });
      await page.waitForSelector(".current .wide:not(.narrow)[aria-label*='Mode 1: 481.9']");
      await assertShowsModes(page, "--P", String(await value(page)));
    }));

  test("drives the response with the slider", () =>
    visit(tour, 8, PHONE, async (page) => {
      for (const stop of [30, 95]) {
        await slide(page, stop);
        const drive = `${await value(page)}kHz`;
        const [row] = JSON.parse(gaspocket("response", "--P", "1000", "--frequency", drive, "--format", "json"));
        const centre = /centre ([\d.]+)\snm/.exec((await words(page)).join(" "));
        assert.equal(Number(centre?.[1]), rounded(1e9 * row.amplitude_m, 3));
      }
    }));

  test("slides any input, over the range in view", async () => {
    await visit(own, 2, PROJECTOR, async (page) => {
      await slide(page, 20);
      await assertShowsModes(page, "--thermal", "--bulge", String(await value(page)));
    });
    await visit(own, 3, PROJECTOR, async (page) => {
      await slide(page, 1);
      assert.equal(await value(page), 100);
      await page.press("#slider", "End");
      assert.equal(await value(page), 400);
    });
  });

  test("swings the shapes, the cross-section and the pluck, and pauses", async () => {
    for (const scene of [1, 4, 5, 7, 8]) {
      await visit(tour, scene, PHONE, (page) => motion(page, ".current .narrow:is([data-loop], :has([data-swing]))"));
    }
    await visit(tour, 4, PROJECTOR, async (page) => {
      await page.getByRole("button", { name: "Pause" }).click();
      const paused = await page.innerHTML(".current");
      await page.waitForTimeout(200);
      assert.equal(await page.innerHTML(".current"), paused);
    });
  });

  test("holds still for those who prefer reduced motion, until they ask", () =>
    visit(tour, 1, { ...PROJECTOR, ...STILL }, async (page) => {
      const start = await page.innerHTML(".current");
      await page.waitForTimeout(200);
      assert.equal(await page.innerHTML(".current"), start);
      await page.getByRole("button", { name: "Play" }).click();
      await motion(page, ".current [data-loop]");
    }));

  test("steps by buttons, keys and links, and gives a scene back as it was kept", () =>
    visit(tour, 1, PROJECTOR, async (page) => {
      await page.click("#next");
      await arrival(page, 2);
      for (let control = 0; control < 3; control++) await page.keyboard.press("Shift+Tab");
      await page.keyboard.press("ArrowRight");
      assert.equal(await value(page), 22);
      await page.keyboard.press("PageDown");
      await arrival(page, 3);
      await page.click("#back");
      await arrival(page, 2);
      assert.equal(await value(page), 20.55);
      assert.ok((await words(page)).some((word) => word.includes("20.55")));
      for (const [key, scene] of Object.entries({ ArrowRight: 3, ArrowDown: 4, ArrowLeft: 3, End: 11, Home: 1 })) {
        await page.keyboard.press(key);
        await arrival(page, scene);
        assert.ok(page.url().endsWith(`#scene-${scene}`));
      }
      await page.evaluate(() => (location.hash = "#scene-7"));
      await arrival(page, 7);
    }));

  test("steps by a swipe, and lets a finger drag the cursor", () =>
    visit(tour, 3, PHONE, async (page) => {
      const chart = await page.locator(".current [data-plot]:visible").first().boundingBox();
      const badge = await page.locator(".current [data-plot]:visible > g:last-child circle").first().boundingBox();
      assert.ok(chart && badge);
      const y = chart.y + chart.height / 2;
      await touchDrag(page, { x: badge.x + badge.width / 2, y }, { x: 120, y });
      assert.ok((await value(page)) < 30);
      await touchDrag(page, { x: 320, y }, { x: 60, y });
      await arrival(page, 4);
      await touchDrag(page, { x: 60, y }, { x: 320, y });
      await arrival(page, 3);
    }));

  test("takes a quick stroke from the cursor for a swipe, and gives the scene's own value back on request", () =>
    visit(tour, 3, PHONE, async (page) => {
      const dot = await page.locator(".current [data-plot]:visible > g:last-child circle").first().boundingBox();
      assert.ok(dot);
      const cursor = { x: dot.x + dot.width / 2, y: dot.y };
      assert.equal(await page.getAttribute("#reset", "aria-disabled"), "true");
      await touchDrag(page, cursor, { x: 120, y: dot.y });
      assert.ok((await value(page)) < 30);
      await page.getByRole("button", { name: "Back to the scene's own value" }).click();
      assert.equal(await value(page), 3000);
      await touchDrag(page, cursor, { x: 120, y: dot.y }, 0.2);
      await arrival(page, 4);
    }));

  test("steps back with the browser, and keeps its address true", () =>
    visit(tour, 1, PROJECTOR, async (page) => {
      const at = async (/** @type {number} */ scene) => {
        await arrival(page, scene);
        await page.waitForFunction((hash) => location.hash === hash, `#scene-${scene}`);
      };
      await page.click("#next");
      await page.selectOption("#place", { index: 4 });
      await page.goBack();
      await at(2);
      await page.goBack();
      await at(1);
      await page.goForward();
      await at(2);
      for (const [typed, scene] of Object.entries({ "#scene-99": 2, "#6": 6, "#": 6 })) {
        await page.evaluate((hash) => (location.hash = hash), typed);
        await at(scene);
      }
    }));

  for (const width of [320, 640]) {
    test(`keeps its buttons in their places at ${width} pixels, with a list on which iOS does not zoom in`, () =>
      visit(tour, 1, { ...PHONE, ...STILL, viewport: { width, height: 568 } }, async (page) => {
        const places = () => Promise.all(["#back", "#place", "#next"].map((id) => page.locator(id).boundingBox()));
        const first = await places();
        for (let scene = 2; scene <= 11; scene++) {
          await page.click("#next");
          await arrival(page, scene);
          assert.deepEqual(await places(), first, `scene ${scene}`);
          assert.ok((await page.evaluate(() => document.body.scrollWidth)) <= width);
          assert.ok(((await page.locator("#slider").boundingBox())?.width ?? width) > 100, `scene ${scene}`);
        }
        assert.equal(await page.locator("#place").evaluate((list) => getComputedStyle(list).fontSize), "16px");
      }));
  }

  test("sets a caption's formulas and line breaks as live text", () =>
    visit(own, 5, PHONE, async (page) => {
      assert.equal(await page.innerText(".current .caption"), "(a) Find ω02 for P ≫ 1.\n(b) Is it $5 or $6?");
      assert.deepEqual(await page.locator(".current .caption :is(i, sub, sup)").allTextContents(), [
        "ω",
        "0",
        "2",
        "P",
      ]);
      assert.ok(await page.locator("#stills").isHidden());
    }));

  test("tints a soft gas, shades the downswing and swings the bars", () =>
    visit(own, 4, { ...PROJECTOR, ...STILL }, async (page) => {
      const lowest = page.locator(".current .wide [data-part='0']");
      const gas = () => lowest.locator("path[data-tint]").evaluate((path) => getComputedStyle(path).fill);
      const bars = () =>
        lowest
          .locator("> [data-swing]:not([stroke-width])")
          .evaluateAll((all) => all.slice(-2).map((bar) => Math.round(bar.getBoundingClientRect().width)));
      const [swollen, [up, down]] = [await gas(), await bars()];
      assert.ok(up > 50 && down === 0);
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await page.click("#play");
      await page.clock.runFor(16);
      await page.clock.runFor(1008);
      assert.deepEqual(await bars(), [0, up]);
      assert.notEqual(await gas(), swollen);
      assert.equal(await lowest.locator("[clip-path] [data-swing]").count(), 1);
    }));

  test("draws a trace under a finger, shows the rest on request, and forgets both on leaving", () =>
    visit(tour, 2, PHONE, async (page) => {
      const chart = page.locator(".current [data-plot]:visible");
      const traced = async () => Number(await chart.locator(".trace > svg").getAttribute("width"));
      const plateau = chart.getByText("plateau").locator("visible=true");
      const kept = await traced();
      const dot = await chart.locator("> g:last-child circle").first().boundingBox();
      assert.ok(dot);
      await touchDrag(page, { x: dot.x + dot.width / 2, y: dot.y }, { x: 280, y: dot.y });
      const drawn = await traced();
      assert.ok(drawn > 2 * kept);
      await slide(page, 10);
      assert.equal(await traced(), drawn);
      assert.equal(await plateau.count(), 0);
      assert.doesNotMatch((await chart.getAttribute("aria-label")) ?? "", /plateau/);
      await page.getByRole("button", { name: "Show the rest" }).click();
      assert.equal(await plateau.count(), 1);
      await page.keyboard.press("t");
      assert.equal(await plateau.count(), 0);
      await slide(page, 100);
      await page.keyboard.press("t");
      await page.click("#next");
      await arrival(page, 3);
      assert.ok(await page.locator("#rest").isHidden());
      await page.click("#back");
      await arrival(page, 2);
      assert.deepEqual([await traced(), await plateau.count()], [kept, 0]);
    }));

  test("keeps a caption and a pin's name as text", () =>
    visit(own, 1, PROJECTOR, async (page) => {
      await slide(page, 5);
      assert.equal(await page.innerText(".current .caption"), HOSTILE);
      assert.ok((await words(page)).includes("</text><b>&lt;pin"));
      assert.equal(await page.evaluate(() => "hacked" in window), false);
      assert.equal(await page.locator("#scene-2 .caption:dir(rtl)").textContent(), ARABIC);
    }));

  for (const colorScheme of /** @type {const} */ (["light", "dark"])) {
    test(`names its controls and pictures, and has enough contrast, in ${colorScheme}`, () =>
      visit(own, 4, { ...PHONE, ...STILL, colorScheme }, async (page) => {
        await slide(page, 0);
        await page.evaluate(axe.source);
        const found = /** @type {import("axe-core").AxeResults} */ (await page.evaluate("axe.run()"));
        assert.deepEqual(
          found.violations.map((violation) => violation.id),
          [],
        );
        const slider = page.getByRole("slider", { name: "stiffness ratio P" });
        assert.match((await slider.getAttribute("aria-valuetext")) ?? "", /^P = 1\. Mode 0: 65\.45\skHz/);
        assert.equal(await page.getByRole("img", { name: /Chart of frequency.*plateau at 488\.3/ }).count(), 1);
        const ink = await page
          .getByText("plateau", { exact: true })
          .first()
          .evaluate((text) => getComputedStyle(text).fill);
        assert.equal(ink, colorScheme === "dark" ? "rgb(155, 165, 176)" : "rgb(89, 99, 110)");
      }));
  }

  test("shows every still and caption with scripts off, and says why and what to do", () =>
    visit(tour, 1, { ...PHONE, javaScriptEnabled: false }, async (page) => {
      assert.match(await page.locator("#stills:visible").innerText(), /runs no scripts.*link/);
      assert.equal(await page.locator(".caption:visible").count(), 11);
      assert.equal(await page.locator("section:has(.tile:visible)").count(), 11);
      assert.equal(await page.locator("[data-swing]:not([d]), button:visible").count(), 0);
    }));

  test("prints a scene to a page", () =>
    visit(tour, 2, PHONE, async (page) => {
      for (const format of ["A4", "Letter"]) {
        for (const paper of [{ preferCSSPageSize: true }, { landscape: true }]) {
          const pdf = await page.pdf({ format, ...paper });
          assert.equal(pdf.toString("latin1").match(/\/Type \/Page\b/g)?.length, 11);
        }
      }
    }));
});
