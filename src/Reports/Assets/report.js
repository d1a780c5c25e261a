// @ts-check
"use strict";

/** @param {string} selector @returns {(HTMLElement | SVGElement)[]} */
const all = (selector) => Array.from(document.querySelectorAll(selector));

/** @param {string | undefined} text @returns {number[]} */
const numbers = (text) => (text ?? "").trim().split(" ").map(Number);

/** @param {KeyboardEvent} event @returns {number[] | undefined} */
function arrowOf(event) {
  const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
  return isPlain ? { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] : undefined;
}

/** Scrolls a tableau that is wider than its box, so that the entering column is in the middle. @returns {void} */
function showPivot() {
  const [box] = all(".step.current .tableau"), [heading] = all(".step.current thead .lit");
  if (!heading) return;
  const outer = box.getBoundingClientRect(), inner = heading.getBoundingClientRect();
  box.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
}

/** @param {HTMLElement} stepper @returns {void} */
function startStepper(stepper) {
  const count = all(".step").length;
  const [back, next, position] = all("#back, #next, #position");
  let current = 0;

  /** @param {number} step @returns {void} */
  function show(step) {
    current = Math.max(0, Math.min(step, count - 1));
    for (const part of all("[data-step]")) part.classList.toggle("current", Number(part.dataset.step) === current);
    back.setAttribute("aria-disabled", String(current === 0));
    next.setAttribute("aria-disabled", String(current === count - 1));
    position.textContent = `Step ${current + 1} of ${count}`;
    showPivot();
  }

  back.addEventListener("click", () => show(current - 1));
  next.addEventListener("click", () => show(current + 1));
  document.addEventListener("keydown", (event) => {
    const arrow = arrowOf(event);
    const isScrolling = event.target instanceof Element && event.target.matches(".scroll") && event.target.scrollWidth > event.target.clientWidth;
    if (!arrow?.[0] || event.defaultPrevented || isScrolling) return;
    event.preventDefault();
    show(current + arrow[0]);
  });

  const choices = all("button[data-layout]");
  for (const choice of choices) {
    choice.addEventListener("click", () => {
      stepper.dataset.layout = choice.dataset.layout;
      for (const other of choices) other.setAttribute("aria-pressed", String(other === choice));
      showPivot();
    });
  }

  show(0);
}

/** @param {HTMLElement | SVGElement} solid @returns {void} */
function startSolid(solid) {
  const scale = 124, nudge = 0.2, radiansPerPixel = 0.01;
  let yaw = -2.1, pitch = 0.42;

  /** @param {number[]} point @returns {number[]} across, down, and toward the viewer */
  function view([x, y, z]) {
    const away = x * Math.sin(yaw) + y * Math.cos(yaw);
    return [x * Math.cos(yaw) - y * Math.sin(yaw), -(z * Math.cos(pitch) + away * Math.sin(pitch)), z * Math.sin(pitch) - away * Math.cos(pitch)];
  }

  /** @param {number} across @param {number} down @returns {void} */
  function turn(across, down) {
    yaw += across;
    pitch = Math.max(-1.5, Math.min(pitch + down, 1.5));
    for (const shape of all("[data-points]")) {
      const flat = numbers(shape.dataset.points);
      const points = Array.from({ length: flat.length / 3 }, (_, index) => view(flat.slice(3 * index)).slice(0, 2).map((place) => (scale * place).toFixed(1)).join(","));
      if (shape.matches("polygon, polyline")) shape.setAttribute("points", points.join(" "));
      else shape.setAttribute("transform", `translate(${points[0]})`);
      if (!shape.dataset.normal) continue;

      // A label on a face that is seen nearly edge-on would lie over its neighbours.
      shape.classList.toggle("behind", view(numbers(shape.dataset.normal))[2] < (shape.matches("text") ? 0.25 : 0));
    }
  }

  /** @type {PointerEvent | undefined} */
  let grip;
  const surface = /** @type {HTMLElement} */ (solid);
  surface.addEventListener("pointerdown", (event) => surface.setPointerCapture((grip = event).pointerId));
  surface.addEventListener("lostpointercapture", () => (grip = undefined));
  surface.addEventListener("pointermove", (event) => {
    if (!grip) return;
    turn(radiansPerPixel * (event.clientX - grip.clientX), radiansPerPixel * (event.clientY - grip.clientY));
    grip = event;
  });

  // After a drag the arrow keys still step. They turn only once the keyboard has come here.
  surface.addEventListener("mousedown", (event) => event.preventDefault());
  surface.addEventListener("keydown", (event) => {
    const arrow = arrowOf(event);
    if (!arrow) return;
    event.preventDefault();
    turn(nudge * arrow[0], nudge * arrow[1]);
  });
  for (const button of all("[data-turn]")) button.addEventListener("click", () => turn(2 * nudge * Number(button.dataset.turn), 0));
  turn(0, 0);
}

all("#stepper").forEach((stepper) => startStepper(/** @type {HTMLElement} */ (stepper)));
all("#solid").forEach(startSolid);
