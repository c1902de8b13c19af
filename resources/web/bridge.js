// What the program asks of the page, and what the page tells it. The other side is
// core/platform/web/page_browser.cpp.
/* global contents, element, unpack */
/* exported Bridge */
"use strict";

/**
 * Reload, zoom, the address bar, full screen and the tools for developers. Qt must not see them, or the tour, which
 * takes every key, would keep them from the browser.
 * @param {KeyboardEvent} event
 */
function isKeyOfBrowser({ key, ctrlKey, metaKey, altKey, shiftKey }) {
  const commands = shiftKey ? "+=rij" : document.fullscreenElement ? "+=-0r" : "+=-0rl";
  const isCommand = (ctrlKey || metaKey) && !altKey;
  return ["F11", "F12"].includes(key) || (isCommand && commands.includes(key.toLowerCase()));
}

/**
 * Qt gets these as keys. If its hidden field took them as well, it would pass them on again as text.
 * @param {KeyboardEvent} event
 */
function editsText({ key, ctrlKey, metaKey, altKey, isComposing }) {
  // With Alt, or with Ctrl and Alt, many keyboards type signs.
  const isCommand = metaKey || (altKey ? /^[a-z\d]$/i.test(key) : ctrlKey);
  return !isComposing && !isCommand && (key.length === 1 || ["Backspace", "Delete"].includes(key));
}

/** Whether a window that is larger than the page can move in that way. @param {WheelEvent} event */
function scrollsPage({ deltaX, deltaY }) {
  const page = document.documentElement;
  return Math.abs(deltaY) >= Math.abs(deltaX)
    ? (deltaY < 0 ? scrollY : page.scrollHeight - page.clientHeight - scrollY) >= 1
    : (deltaX < 0 ? scrollX : page.scrollWidth - page.clientWidth - scrollX) >= 1;
}

class Bridge {
  // The program sets these two.
  largestFile = 0;
  isUnsaved = false;

  /** @type {Program | null} */
  #program = null;
  #fileCount = 0;
  /** Held, or the browser may collect it while its dialog is open. @type {HTMLInputElement | null} */
  #picker = null;
  #hasWarnedOfStorage = false;
  /** What a "copy" event is to put on the clipboard. @type {Record<string, string> | null} */
  #copied = null;
  /** Several pages of one site share the storage. */
  #storageKey = `huffviz work ${location.pathname.replace(/index\.html$/, "")}`;

  /** Call before the program's main(). @param {Program} program */
  connect(program) {
    this.#program = program;
    this.#bringBackKept();
    this.#listenToPage();
    this.#listenToKeysAndWheel();
    this.#listenToClipboard();
    this.#listenToDrops();
  }

  /** The program is broken, and must not be called again. @param {boolean} keepsWork */
  stop(keepsWork) {
    this.#program = null;
    this.isUnsaved = false;
    if (!keepsWork) {
      this.#withStorage((storage) => storage.removeItem(this.#storageKey));
    }
  }

  /** @param {number} request */
  pickFile(request) {
    const picker = (this.#picker = document.createElement("input"));
    picker.type = "file";
    picker.onchange = async () => {
      const [path] = await this.#takeFiles([...(this.#picker?.files ?? [])]);
      if (path) {
        this.#send("answer", request, path);
      }
    };
    picker.click();
  }

  /**
   * @param {string} name
   * @param {number} request
   */
  async fetchLesson(name, request) {
    try {
      const parts = name.split("/");
      const response = await fetch(`./${parts.map(encodeURIComponent).join("/")}`, {
        mode: "same-origin",
        cache: "no-cache",
      });
      if (!response.ok) {
        throw new Error(response.statusText);
      }
      const [path] = await this.#takeFiles([new File([await response.blob()], parts.pop() ?? "")]);
      if (path) {
        this.#send("answer", request, path);
      }
    } catch {
      this.#send("failed", "lesson", name);
    }
  }

  /**
   * @param {string} kind
   * @param {number} request
   */
  async fetchFont(kind, request) {
    const font = contents.fonts[kind];
    try {
      if (font) {
        const bytes = await new Response(await unpack(font)).arrayBuffer();
        this.#send("answer", request, this.#store(kind, bytes));
      }
    } catch {
      this.#send("failed", "font");
    }
  }

  /** @param {string} path */
  download(path) {
    const link = document.createElement("a");
    const bytes = this.#program?.FS.readFile(path) ?? "";
    link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    link.download = path.slice(path.lastIndexOf("/") + 1);
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }

  /** The storage is this tab's own, and goes when it is closed. @param {string[]} paths */
  keep(paths) {
    const files = this.#program?.FS;
    const texts = paths
      .filter((path) => files?.analyzePath(path).exists)
      .map((path) => [path, new TextDecoder().decode(files?.readFile(path))]);
    const isKept = this.#withStorage((storage) =>
      storage.setItem(this.#storageKey, JSON.stringify(texts)),
    );
    if (!isKept && this.isUnsaved && !this.#hasWarnedOfStorage) {
      this.#hasWarnedOfStorage = true;
      this.#send("failed", "storage");
    }
  }

  /** @param {string} fragment */
  setFragment(fragment) {
    try {
      if (fragment !== location.hash) {
        history.replaceState(null, "", location.href.split("#")[0] + fragment);
      }
    } catch {
      // Some browsers refuse many changes in a short time.
    }
  }

  /** @param {string} title */
  setTitle(title) {
    document.title = title;
  }

  /**
   * @param {string} background
   * @param {string} text
   */
  setColours(background, text) {
    element("screen").style.setProperty("--window", background);
    element("screen").style.setProperty("--text", text);
  }

  /** Where the browser refuses, the lecture still fills the page. @param {boolean} isOn */
  setFullScreen(isOn) {
    if (isOn && !document.fullscreenElement) {
      document.documentElement.requestFullscreen?.().catch(() => {});
    } else if (!isOn && document.fullscreenElement) {
      document.exitFullscreen().catch(() => {});
    }
  }

  /** @param {string} text */
  announce(text) {
    if (text) {
      element("spoken").textContent = text;
    }
  }

  /**
   * @param {string} text
   * @param {string} html
   * @param {Uint8Array} png
   */
  async copy(text, html, png) {
    try {
      if (png.length > 0) {
        const picture = new Blob([png], { type: "image/png" });
        await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
        return;
      }
      // The old way comes first, because only it works on a site without HTTPS.
      this.#copied = { "text/plain": text, ...(html ? { "text/html": html } : {}) };
      document.execCommand("copy");
      if (this.#copied) {
        this.#copied = null;
        await navigator.clipboard.writeText(text);
      }
    } catch {
      this.#send("failed", "copy");
    }
  }

  async askToPaste() {
    try {
      this.#send("pasted", await navigator.clipboard.readText());
    } catch {
      this.#send("failed", "paste");
    }
  }

  /**
   * @param {string} event
   * @param {unknown} [first]
   * @param {unknown} [second]
   */
  #send(event, first, second) {
    this.#program?.receive(event, first, second);
  }

  /**
   * Returns whether it worked. A browser may refuse the storage, or find it full.
   * @param {(storage: Storage) => void} use
   */
  #withStorage(use) {
    try {
      use(sessionStorage);
      return true;
    } catch {
      return false;
    }
  }

  #bringBackKept() {
    this.#withStorage((storage) => {
      for (const [path, text] of JSON.parse(storage.getItem(this.#storageKey) ?? "[]")) {
        this.#program?.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        this.#program?.FS.writeFile(path, text);
      }
    });
  }

  /**
   * Each file gets a folder of its own, because two may have the same name.
   * @param {string} name
   * @param {ArrayBuffer} bytes
   */
  #store(name, bytes) {
    const folder = `/given/${++this.#fileCount}`;
    this.#program?.FS.mkdirTree(folder);
    this.#program?.FS.writeFile(`${folder}/${name}`, new Uint8Array(bytes));
    return `${folder}/${name}`;
  }

  /** Returns their paths, or none if one is refused. @param {File[]} files */
  async #takeFiles(files) {
    const paths = [];
    for (const file of files.slice(0, 4)) {
      if (file.size > this.largestFile) {
        this.#send("failed", "large", file.name);
        return [];
      }
      try {
        paths.push(this.#store(file.name, await file.arrayBuffer()));
      } catch {
        this.#send("failed", "unreadable", file.name);
        return [];
      }
    }
    return paths;
  }

  /** @param {DataTransfer | null} data */
  async #takeTransfer(data) {
    // A spreadsheet copies its cells both as text and as a picture.
    const text = data?.getData("text/plain") ?? "";
    const files = [...(data?.files ?? [])];
    const isCells = data?.types.includes("text/html") && text !== "";
    if (files.length > 0 && !isCells) {
      const paths = await this.#takeFiles(files);
      if (paths.length > 0) {
        this.#send("files", paths);
      }
    } else if (text.length > this.largestFile) {
      this.#send("failed", "long");
    } else if (text) {
      this.#send("pasted", text);
    }
  }

  #listenToPage() {
    addEventListener("hashchange", () => this.#send("address"));
    addEventListener("pagehide", () => this.#send("hidden"));
    addEventListener("beforeunload", (event) => {
      this.#send("hidden");
      if (this.isUnsaved) {
        event.preventDefault();
      }
    });
    document.addEventListener("visibilitychange", () => document.hidden && this.#send("hidden"));
    document.addEventListener(
      "fullscreenchange",
      () => document.fullscreenElement || this.#send("leftFullScreen"),
    );
  }

  /** These listeners come before Qt's. */
  #listenToKeysAndWheel() {
    /** @param {KeyboardEvent} event */
    const sortKey = (event) => {
      if (isKeyOfBrowser(event)) {
        event.stopPropagation();
      } else if (this.#program && editsText(event)) {
        event.preventDefault();
      }
    };
    addEventListener("keydown", sortKey, true);
    addEventListener("wheel", (event) => scrollsPage(event) && event.stopPropagation(), true);
    // Qt hears keys only through its hidden field, which a click beside the window would leave.
    addEventListener("focusout", () =>
      setTimeout(() => {
        if (this.#program && document.activeElement === document.body) {
          /** @type {HTMLElement | null} */ (document.querySelector("body > input"))?.focus();
        }
      }),
    );
    // That field would undo, or delete a word, where the program had no use for the key.
    addEventListener("beforeinput", (event) => {
      if (!/^(insertText|insertReplacementText|deleteContent)|Composition/.test(event.inputType)) {
        event.preventDefault();
      }
    });
  }

  /** These listeners come before Qt's, which pass on a paste as if it had been typed. */
  #listenToClipboard() {
    /** @param {ClipboardEvent} event */
    const handle = (event) => {
      event.stopImmediatePropagation();
      event.preventDefault();
      if (event.type === "paste") {
        this.#takeTransfer(event.clipboardData);
        return;
      }
      for (const [type, text] of Object.entries(this.#copied ?? {})) {
        event.clipboardData?.setData(type, text);
      }
      this.#copied = null;
    };
    addEventListener("copy", handle, true);
    addEventListener("cut", handle, true);
    addEventListener("paste", handle, true);
  }

  #listenToDrops() {
    /** @param {DragEvent} event */
    const handle = (event) => {
      event.stopImmediatePropagation();
      event.preventDefault();
      if (event.type === "drop") {
        this.#takeTransfer(event.dataTransfer);
      }
    };
    addEventListener("dragenter", handle, true);
    addEventListener("dragover", handle, true);
    addEventListener("dragleave", handle, true);
    addEventListener("drop", handle, true);
  }
}
