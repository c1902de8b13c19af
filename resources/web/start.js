// Loads the program with a progress bar, or says why it cannot run. So that an old browser gets as
// far as that message, this file keeps to the syntax of 2017.
/* global contents, startHuffviz, Bridge */
"use strict";

/** @param {string} id */
function element(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * The large files are stored as gzip, because a plain web server would not compress them.
 * @param {PackedFile} file
 * @param {(bytes: number) => void} [onProgress]
 */
async function unpack(file, onProgress = () => {}) {
  const response = await fetch(file.name);
  if (!response.ok || !response.body) {
    throw new Error(`The server answers ${response.status} for ${file.name}.`);
  }
  let done = 0;
  const counter = new TransformStream({
    transform(chunk, controller) {
      done += chunk.length;
      onProgress(done);
      controller.enqueue(chunk);
    },
  });
  return response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
}

/**
 * @param {string} message
 * @param {boolean} [offersReload]
 */
function showFailure(message, offersReload = false) {
  element("cover").hidden = false;
  element("progress").hidden = true;
  element("status").textContent = message;
  element("reload").hidden = !offersReload;
  element("reload").onclick = () => location.reload();
}

/** Empty where it can. */
function whyItCannotRun() {
  if (location.protocol === "file:") {
    return (
      "A browser runs huffviz only from a web server, not from a file. " +
      "README.txt, in this folder, says how to start one."
    );
  }
  if (typeof WebAssembly === "undefined") {
    return "huffviz needs WebAssembly, which is turned off in this browser.";
  }
  // A module with one function, whose one local variable is a vector.
  const withVectors = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0].concat([
    10, 6, 1, 4, 1, 1, 123, 11,
  ]);
  if (
    !("Tag" in WebAssembly) ||
    !WebAssembly.validate(new Uint8Array(withVectors)) ||
    typeof DecompressionStream === "undefined"
  ) {
    return (
      "This browser is too old for huffviz, which needs Chrome or Edge 97, " +
      "Firefox 113 or Safari 16.4, or a newer one."
    );
  }
  return "";
}

/** @returns {Promise<WebAssembly.Module>} */
async function fetchProgram() {
  const bar = /** @type {HTMLProgressElement} */ (element("progress"));
  /** @param {number} bytes */
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  const { size } = contents.program;
  /** @param {number} done */
  const showProgress = (done) => {
    bar.value = done / size;
    element("status").textContent =
      done < size ? `${megabytes(done)} of ${megabytes(size)} MB` : "Starting…";
  };
  bar.hidden = false;
  showProgress(0);
  const stream = await unpack(contents.program, showProgress);
  return WebAssembly.compileStreaming(
    new Response(stream, { headers: { "Content-Type": "application/wasm" } }),
  );
}

/** Qt draws the frames of dialogs itself, out of the reach of page.css. */
function styleDialogs() {
  const style = document.createElement("style");
  style.textContent = `
    .qt-window.has-border { border: 1px solid #8886; border-radius: 8px; overflow: hidden; }
    .qt-window.has-border > .title-bar { height: 30px; padding: 0; opacity: 1;
      background: var(--window); color: var(--text); }
    .title-bar .window-name { margin: 0 16px; font: 600 14px system-ui, sans-serif; }
    .title-bar .image-button, .hidden-visually-read-by-screen-reader { display: none !important; }`;
  const container = element("screen").firstElementChild;
  if (container && container.shadowRoot) {
    container.shadowRoot.append(style);
  }
}

async function start() {
  const obstacle = whyItCannotRun();
  if (obstacle) {
    showFailure(obstacle);
    return;
  }
  const module = await fetchProgram().catch((error) => {
    showFailure(`huffviz could not be loaded. ${error.message}`, true);
  });
  if (!module) {
    return;
  }
  const bridge = new Bridge();
  let hasStarted = false;
  const stop = () => {
    // Work that stops the program at its start would do so at every reload.
    bridge.stop(hasStarted);
    showFailure(
      hasStarted
        ? "huffviz has stopped, which is a fault of ours. Reload to get back your work."
        : "huffviz could not start. There may be too little memory: close some tabs, and reload.",
      true,
    );
  };
  addEventListener("error", ({ error, filename }) => {
    // The browser's extensions have their errors here too.
    if (error && (filename === "" || /^(http|wasm)/.test(filename))) {
      stop();
    }
  });
  try {
    /** @type {Program} */
    const program = await new Promise((resolve, reject) => {
      startHuffviz({
        page: bridge,
        qtContainerElements: [element("screen")],
        qt: { localFonts: { familiesCollection: "NoFontFamilies" } },
        noInitialRun: true,
        /**
         * @param {WebAssembly.Imports} imports
         * @param {(instance: WebAssembly.Instance) => void} done
         */
        instantiateWasm(imports, done) {
          WebAssembly.instantiate(module, imports).then(done, reject);
          return {};
        },
      }).then(resolve, reject);
    });
    bridge.connect(program);
    program.callMain([]);
  } catch (error) {
    console.error(error);
    stop();
    return;
  }
  styleDialogs();
  // Qt has asked for a frame already, so this comes right after its first picture.
  requestAnimationFrame(() => {
    hasStarted = true;
    element("cover").hidden = true;
    performance.mark("first picture");
  });
}

start();
