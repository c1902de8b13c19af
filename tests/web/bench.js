// Measures the web package for tests/bench/web_bench.cpp, and prints the samples as JSON, in ms.
// Usage: node bench.js PACKAGE_FOLDER FRAGMENT STEPS
import { Visitor, launch, serve } from "./visitor.js";

const [folder, fragment, steps] = process.argv.slice(2);
const site = await serve(folder);
const fullHd = { viewport: { width: 1920, height: 1080 } };

/** With a new browser each time, so that nothing is cached. */
async function firstPictures(runs, bytesASecond) {
  const times = [];
  for (let run = 0; run < runs; ++run) {
    const browser = await launch();
    const user = await Visitor.create(browser, site, fullHd);
    if (bytesASecond) {
      const session = await user.context.newCDPSession(user.page);
      await session.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 30,
        uploadThroughput: -1,
        downloadThroughput: bytesASecond,
      });
    }
    await user.open();
    times.push(
      await user.page.evaluate(() => performance.getEntriesByName("first picture")[0].startTime),
    );
    await browser.close();
  }
  return times;
}

/** Runs in the page. A frame is all that the program does up to putting a picture on the canvas. */
function timeFrames() {
  const frames = (window.timedFrames = []);
  let work = 0;
  let hasPicture = false;
  const timed =
    (callback) =>
    (...values) => {
      const start = performance.now();
      callback(...values);
      work += performance.now() - start;
      if (hasPicture) {
        frames.push(work);
        [work, hasPicture] = [0, false];
      }
    };
  for (const name of ["setTimeout", "requestAnimationFrame"]) {
    const usual = window[name];
    window[name] = (callback, ...rest) => usual(timed(callback), ...rest);
  }
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, listener, ...rest) {
    const isKey = type === "keydown" && typeof listener === "function";
    addEventListener.call(this ?? window, type, isKey ? timed(listener) : listener, ...rest);
  };
  const { putImageData } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.putImageData = function (...values) {
    hasPicture = true;
    putImageData.apply(this, values);
  };
}

async function mergeFrames() {
  const browser = await launch();
  const user = await Visitor.create(browser, site, fullHd);
  await user.page.addInitScript(timeFrames);
  await user.open(fragment);
  await user.pause(2000);
  await user.page.evaluate(() => (window.timedFrames.length = 0));
  for (let step = 0; step < steps; ++step) {
    await user.press("ArrowRight");
    await user.pause(1200);
  }
  const frames = await user.page.evaluate(() => window.timedFrames);
  await browser.close();
  return frames;
}

console.log(
  JSON.stringify({
    start: await firstPictures(7),
    slowStart: await firstPictures(3, 20e6 / 8),
    frames: await mergeFrames(),
  }),
);
site.close();
