// Steps through the scenes, and shows the frames that the program has drawn for them. It knows no physics:
// it picks a frame, and turns the phase of what swings. SceneMarkup.java describes the tables that it reads.
"use strict";

/** @typedef {{path: SVGElement, part: number, tempo: number, terms?: number[][], tint?: string[]}} Swing */
/** @typedef {{svg: SVGElement, own: string[], frames: string[][], shown: string[], swings: Swing[]}} Tile */
/** @typedef {{tiles: Tile[], stops: string[][], stop: number, visited: number[]}} LiveScene */

document.documentElement.classList.add("stepping");

document.addEventListener("DOMContentLoaded", () => {
  /** How far a finger travels in a swipe, and how near it must be to take hold of the cursor, in pixels. */
  const SWIPE = 50;
  const GRIP = 24;
  /** A stroke that takes fewer milliseconds than this is a swipe, even if it starts on the cursor. */
  const FLICK = 400;

  const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  const place = /** @type {HTMLSelectElement} */ (byId("place"));
  const sections = [...document.querySelectorAll("section")];
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

  let current = -1;
  /** @type {LiveScene | undefined} */
  let live;
  let playing = !reducedMotion.matches;
  /** The seconds that the scene has played, and the cycles that each of its shapes has swung. */
  let seconds = 0;
  /** @type {number[]} */
  let cycles = [];
  let nextFrame = 0;

  /** The tiles that are on the screen. Only they are animated. */
  const inView = new Set();
  const watcher = new IntersectionObserver((changes) => {
    changes.forEach((change) => inView[change.isIntersecting ? "add" : "delete"](change.target));
  });

  /** @param {string | undefined} id */
  async function readTable(id) {
    if (!id) return [];
    const bytes = Uint8Array.from(atob(byId(id).textContent ?? ""), (sign) => sign.charCodeAt(0));
    const text = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
    return text.split("\n").map((line) => line.split("\t"));
  }

  /** A cell's text. The program writes every sign that could be markup as a number. @param {string} cell */
  const plain = (cell) => cell.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));

  /** What swings in a tile: lines, with their corners summed from their steps, and colours. @param {SVGElement} svg */
  function swingsIn(svg) {
    return /** @type {SVGElement[]} */ ([...svg.querySelectorAll("[data-swing], [data-tint]")]).map((path) => {
      const group = /** @type {SVGElement} */ (path.closest("[data-tempo]"));
      const terms = path.dataset.swing?.split(";").map((steps) => {
        let sum = 0;
        return (steps.match(/-?\d+/g) ?? []).map((step) => (sum += Number(step)));
      });
      const tint = path.dataset.tint?.split(" ");
      return { path, part: Number(group.dataset.part), tempo: Number(group.dataset.tempo), terms, tint };
    });
  }

  /** SwingingLine.java describes the terms, and SwingingColor.java the tint. @param {Swing} swing */
  function turn({ path, part, terms, tint }) {
    const phase = 2 * Math.PI * (cycles[part] ?? 0);
    const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
    if (terms) {
      const factors = [1, cos, sin, Math.abs(cos), Math.abs(sin)];
      const sum = (/** @type {number} */ corner, /** @type {number} */ axis) =>
        Math.round(factors.reduce((total, factor, i) => total + factor * (terms[2 * i + axis][corner] ?? 0), 0));
      path.setAttribute("d", "M" + terms[0].map((_, corner) => sum(corner, 0) + " " + sum(corner, 1)).join(" "));
    }
    if (tint) {
      const [re, im, low, rest, high] = tint;
      const pull = Number(re) * cos - Number(im) * sin;
      const share = Math.min(100, Math.round(100 * Math.abs(pull)));
      path.style.color = `color-mix(in srgb, var(--${rest}), var(--${pull < 0 ? low : high}) ${share}%)`;
    }
  }

  /** A tile's still and moving layers. A trace may come before them. @param {SVGElement} svg */
  const layersOf = (svg) => [...svg.children].slice(-2);

  /** Draws the traces of the scene on show as far as they were kept, and out to some more shares of the axis. @param {number[]} visited */
  function showTraces(visited) {
    for (const trace of /** @type {NodeListOf<SVGElement>} */ (sections[current].querySelectorAll(".trace"))) {
      const tile = /** @type {SVGSVGElement} */ (trace.parentNode);
      const complete = /** @type {SVGSVGElement} */ (trace.lastElementChild);
      const shares = [...(trace.dataset.traced ?? "").split(" ").map(Number), ...visited];
      const [start, end] = (tile.dataset.plot ?? "").split(" ").map((at) => Number(at) * tile.viewBox.baseVal.width);
      const [left, right] = [Math.max(0, Math.min(...shares)), Math.min(1, Math.max(...shares))].map(
        (share) => start + share * (end - start),
      );
      complete.setAttribute("x", String(left));
      complete.setAttribute("width", String(Math.max(0, right - left)));
      complete.setAttribute("viewBox", `${left} 0 ${Math.max(1, right - left)} ${complete.getAttribute("height")}`);
      // A label waits until the trace has passed all of it.
      for (const text of complete.querySelectorAll("text")) {
        const [x, length] = [Number(text.getAttribute("x")), Number(text.getAttribute("textLength"))];
        text.style.visibility = x >= left && x + length <= right ? "" : "hidden";
      }
    }
  }

  /** Shows the rest of the curves, or hides again what the reader has traced. @param {boolean} on */
  function reveal(on) {
    sections[current].classList.toggle("revealed", on);
    byId("rest").textContent = on ? "Trace" : "Show the rest";
    if (live) {
      live.visited = [];
      showStop(live.stop);
    }
  }

  /** Shows a row of a tile's frames, or the scene's own picture if there is no such row. @param {Tile} tile @param {number} row */
  function showFrame(tile, row) {
    const frame = tile.frames[row] ?? tile.own;
    if (frame === tile.shown) return;
    const [still, moving] = layersOf(tile.svg);
    if (frame[0] !== tile.shown[0]) tile.svg.setAttribute("aria-label", plain(frame[0]));
    if ((frame[1] || tile.own[1]) !== (tile.shown[1] || tile.own[1])) still.innerHTML = frame[1] || tile.own[1];
    moving.innerHTML = frame[2];
    tile.shown = frame;
    tile.swings = swingsIn(tile.svg);
    tile.swings.forEach(turn);
  }

  /** Tiles of the other layout are skipped, unless all are asked for. @param {number} stop */
  function showStop(stop, all = false) {
    if (!live?.stops[stop]) return;
    const [share, row, label, reading, notes] = live.stops[stop];
    live.stop = stop;
    live.visited = [Math.min(Number(share), ...live.visited), Math.max(Number(share), ...live.visited)];
    showTraces(live.visited);
    live.tiles
      .filter((tile) => all || getComputedStyle(tile.svg).display !== "none")
      .forEach((tile) => showFrame(tile, Number(row)));
    slider.value = String(stop);
    byId("reset").setAttribute("aria-disabled", String(Number(row) < 0 && live.visited[0] === live.visited[1]));
    slider.setAttribute("aria-valuetext", plain(reading));
    byId("value").textContent = plain(label);
    const box = sections[current].querySelector(".notes");
    if (box && box.innerHTML !== notes) box.innerHTML = notes;
    // A phone may have the notes out of view, so the value takes a warning's colour too.
    byId("value").classList.toggle("warning", box?.querySelector(".warning") != null);
  }

  /** Draws a tile at the scene's time. @param {Tile} tile */
  function animate(tile) {
    if (tile.svg.dataset.loop) {
      showFrame(tile, Math.floor(((seconds / Number(tile.svg.dataset.loop)) % 1) * tile.frames.length));
    }
    tile.swings.forEach(turn);
  }

  function rewind() {
    seconds = 0;
    cycles = [];
    live?.tiles.forEach(animate);
  }

  /** Phases accumulate, so a change of tempo makes no shape jump. @param {boolean} on */
  function play(on) {
    playing = on;
    byId("play").textContent = on ? "Pause" : "Play";
    cancelAnimationFrame(nextFrame);
    let last = 0;
    const tick = (/** @type {number} */ now) => {
      const step = last && Math.min(0.25, (now - last) / 1000);
      const tiles = live?.tiles.filter((tile) => inView.has(tile.svg)) ?? [];
      last = now;
      seconds += step;
      new Map(tiles.flatMap((tile) => tile.swings.map((swing) => [swing.part, swing.tempo]))).forEach((tempo, part) => {
        cycles[part] = (cycles[part] ?? 0) + tempo * step;
      });
      tiles.forEach(animate);
      nextFrame = requestAnimationFrame(tick);
    };
    if (on && live?.tiles.length) nextFrame = requestAnimationFrame(tick);
  }

  /** Unpacks a scene's tables. Its pictures must be as they were kept. @param {HTMLElement} section */
  async function load(section) {
    const svgs = /** @type {SVGElement[]} */ ([...section.querySelectorAll("[data-frames]")]);
    const [stops, ...frames] = await Promise.all(
      [section.dataset.stops, ...svgs.map((svg) => svg.dataset.frames)].map(readTable),
    );
    const tiles = svgs.map((svg, i) => {
      const own = [svg.getAttribute("aria-label") ?? "", ...layersOf(svg).map((layer) => layer.innerHTML)];
      return { svg, own, frames: frames[i], shown: own, swings: swingsIn(svg) };
    });
    return { tiles, stops, stop: ownStop(stops), visited: [] };
  }

  const ownStop = (/** @type {string[][]} */ stops) => stops.findIndex((stop) => Number(stop[1]) < 0);

  /** Puts the slider back at the scene's own value, and forgets what the reader has traced. */
  function reset() {
    if (!live) return;
    live.visited = [];
    showStop(ownStop(live.stops), true);
  }

  /** Puts the scene on show back as it was kept, and lets its tables go. */
  function leave() {
    rewind();
    reset();
    if (live) reveal(false);
    live = undefined;
    watcher.disconnect();
    inView.clear();
    document.querySelector(".current")?.classList.remove("current");
  }

  /** @param {number} index */
  async function show(index) {
    const section = sections[index];
    if (!section || index === current) return;
    if (current >= 0) {
      byId("announcement").textContent = [...section.querySelectorAll("h2, .caption")]
        .map((p) => p.textContent)
        .join(". ");
    }
    leave();
    current = index;
    section.classList.add("current");
    scrollTo(0, 0);
    place.selectedIndex = index;
    byId("back").setAttribute("aria-disabled", String(index === 0));
    byId("next").setAttribute("aria-disabled", String(index === sections.length - 1));
    const moves = section.querySelector("[data-frames]") !== null;
    const supported = "DecompressionStream" in window;
    byId("unsupported").hidden = supported || !moves;
    byId("play").hidden = !supported || !section.querySelector("[data-loop], [data-frames]:not([data-plot])");
    byId("rest").hidden = !section.querySelector(".trace");
    reveal(false);
    byId("control").hidden = !supported || !section.dataset.stops;
    byId("name").textContent = section.dataset.slider ?? "";
    if (!supported) return;
    section.setAttribute("aria-busy", "true");
    const loaded = await load(section);
    if (current !== index || live) return;
    live = loaded;
    live.tiles.forEach((tile) => watcher.observe(tile.svg));
    slider.max = String(live.stops.length - 1);
    showStop(live.stop);
    play(playing);
    section.setAttribute("aria-busy", "false");
  }

  /** Steps to a scene, and lets the browser's Back undo that. @param {number} index */
  function go(index) {
    if (!sections[index] || index === current) return;
    show(index);
    writeAddress("pushState");
  }

  /** Shows the scene of the address. One that names no scene leaves the present one, or the first, and is put right. */
  function followLink() {
    const number = Number(/^#(?:scene-)?(\d+)$/.exec(location.hash)?.[1]);
    show(sections[number - 1] ? number - 1 : Math.max(0, current));
    writeAddress("replaceState");
  }

  /** @param {"pushState" | "replaceState"} method */
  function writeAddress(method) {
    const hash = "#" + sections[current].id;
    try {
      history[method](null, "", location.href.split("#")[0] + hash);
    } catch {
      // A browser may refuse to change its history, for whatever reason. Following a link to the scene gives the same address.
      if (location.hash !== hash) location.hash = hash;
    }
  }

  /** Where a pointer is along a chart's axis, from 0 to 1, and the axis's length in pixels. @param {SVGElement} chart @param {number} x */
  function alongAxis(chart, x) {
    const [from, to] = (chart.dataset.plot ?? "").split(" ").map(Number);
    const box = chart.getBoundingClientRect();
    return { share: ((x - box.left) / box.width - from) / (to - from), length: (to - from) * box.width };
  }

  /** @param {SVGElement} chart @param {number} x */
  function moveCursor(chart, x) {
    const { share } = alongAxis(chart, x);
    const gaps = (live?.stops ?? []).map((stop) => Math.abs(Number(stop[0]) - share));
    showStop(gaps.indexOf(Math.min(...gaps)));
  }

  const zoomedIn = () => (visualViewport?.scale ?? 1) > 1.05;

  // A mouse drags the cursor from anywhere on a chart. A finger taps there, or drags the cursor itself; any other stroke swipes.
  /** @type {{x: number, y: number, time: number, chart: SVGElement | null, holdsCursor: boolean, undo?: () => void} | undefined} */
  let press;
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  main.addEventListener("pointerdown", (event) => {
    press = undefined;
    if (!event.isPrimary || event.button !== 0) return;
    const chart = /** @type {SVGElement | null} */ (/** @type {Element} */ (event.target).closest("[data-plot]"));
    press = { x: event.clientX, y: event.clientY, time: event.timeStamp, chart, holdsCursor: false };
    if (!chart || !live) return;
    const { share, length } = alongAxis(chart, event.clientX);
    press.holdsCursor =
      event.pointerType === "mouse" || Math.abs(share - Number(live.stops[live.stop][0])) * length < GRIP;
    const [scene, { stop, visited }] = [live, live];
    press.undo = () => {
      scene.visited = visited;
      if (live === scene) showStop(stop);
    };
    main.setPointerCapture(event.pointerId);
  });
  main.addEventListener("pointermove", (event) => {
    if (press?.chart && press.holdsCursor) moveCursor(press.chart, event.clientX);
  });
  // The browser cancels a stroke that turns out to scroll the page.
  main.addEventListener("pointercancel", () => {
    press?.undo?.();
    press = undefined;
  });
  main.addEventListener("pointerup", (event) => {
    if (!press) return;
    const [across, down] = [event.clientX - press.x, event.clientY - press.y];
    const sideways =
      event.pointerType !== "mouse" && !zoomedIn() && Math.abs(across) > Math.max(SWIPE, 2 * Math.abs(down));
    if (sideways && (!press.holdsCursor || event.timeStamp - press.time < FLICK)) {
      press.undo?.();
      go(current - Math.sign(across));
    } else if (press.chart && (press.holdsCursor || Math.hypot(across, down) < GRIP / 2)) {
      moveCursor(press.chart, event.clientX);
    }
    press = undefined;
  });
  // A page that is zoomed in pans sideways, in place of swiping.
  visualViewport?.addEventListener("resize", () => {
    main.style.touchAction = zoomedIn() ? "auto" : "";
  });

  addEventListener("keydown", (event) => {
    /** @type {Record<string, number>} */
    const steps = { PageDown: 1, PageUp: -1 };
    if (event.target !== slider && event.target !== place) {
      Object.assign(steps, { ArrowRight: 1, ArrowLeft: -1, Home: -current, End: sections.length - 1 - current });
      if (document.documentElement.scrollHeight <= innerHeight) Object.assign(steps, { ArrowDown: 1, ArrowUp: -1 });
    }
    if (event.key in steps && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      go(current + steps[event.key]);
    } else if (
      (event.key.toLowerCase() === "t" || event.code === "KeyT") &&
      !byId("rest").hidden &&
      !(event.altKey || event.ctrlKey || event.metaKey)
    ) {
      byId("rest").click();
    }
  });

  place.append(...sections.map((_, i) => new Option(`${i + 1} / ${sections.length}`)));
  place.addEventListener("change", () => go(place.selectedIndex));
  slider.addEventListener("input", () => showStop(slider.valueAsNumber));
  byId("back").addEventListener("click", () => go(current - 1));
  byId("next").addEventListener("click", () => go(current + 1));
  byId("reset").addEventListener("click", reset);
  byId("rest").addEventListener("click", () => reveal(!sections[current].classList.contains("revealed")));
  byId("play").addEventListener("click", () => play(!playing));
  reducedMotion.addEventListener("change", () => play(!reducedMotion.matches));
  addEventListener("resize", () => live && showStop(live.stop));
  addEventListener("beforeprint", () => {
    rewind();
    if (live) showStop(live.stop, true);
  });
  history.scrollRestoration = "manual";
  addEventListener("hashchange", followLink);
  play(playing);
  followLink();
});
