// Runs the jar that `mvn package` has built, with the launcher's options, and opens its pages in the Chromium that is installed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { chromium } from "playwright-core";

/** What a command of the program prints. @param {string[]} words */
export function gaspocket(...words) {
  const java = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
  return execFileSync(java, ["@packaging/jvm.options", "-jar", "target/gaspocket.jar", ...words], {
    encoding: "utf8",
    stdio: "pipe",
  });
}

/** The browser that CHROMIUM names, or else the first on the path. */
export function launchChromium() {
  const executablePath =
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)))
      .find(existsSync);
  if (!executablePath) throw new Error("No Chromium is on the path; install it, or name it in CHROMIUM.");
  return chromium.launch({ executablePath });
}

/**
 * Drags one finger through some points, as a touch screen reports it.
 * @param {import("playwright-core").Page} page
 * @param {{x: number, y: number}} from
 * @param {{x: number, y: number}} to
 * @param {number} seconds how long the stroke lasts by the screen's own clock, however busy the machine is
 */
export async function touchDrag(page, from, to, seconds = 1) {
  const screen = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  await screen.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from], timestamp: start });
  for (const share of [0.2, 0.4, 0.6, 0.8, 1]) {
    await setTimeout(Math.max(0, 1000 * (start + share * seconds) - Date.now()));
    const point = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
    await screen.send("Input.dispatchTouchEvent", {
      type: "touchMove",
      touchPoints: [point],
      timestamp: start + share * seconds,
    });
  }
  await screen.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp: start + seconds });
  await screen.detach();
}
