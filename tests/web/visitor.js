// Serves the web package on loopback, as plainly as a server can, and visits it in Chromium.
import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium } from "playwright-core";

const types = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** The site is in a subfolder. `extras` are more files, by name. */
export async function serve(folder, extras = {}) {
  const site = { extras, served: [] };
  const server = createServer(async (request, response) => {
    const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
    const name = normalize(path).replace(/^\/course\//, "") || "index.html";
    const extra = site.extras[name];
    const bytes =
      extra === undefined ? await readFile(join(folder, name)).catch(() => null) : await extra;
    site.served.push({ name, size: bytes?.length ?? 0 });
    response.writeHead(bytes ? 200 : 404, { "Content-Type": types[extname(name)] ?? "text/plain" });
    response.end(bytes ?? "");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  site.address = `http://127.0.0.1:${server.address().port}/course/`;
  site.close = () => server.close();
  return site;
}

export function launch(args = []) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim();
  return chromium.launch({ executablePath, args });
}

/** A person with a browser profile of their own. */
export class Visitor {
  /** What the console has called an error or a warning, and any request to another host. */
  faults = [];

  static async create(browser, site, settings = {}) {
    const visitor = new Visitor();
    visitor.site = site;
    visitor.context = await browser.newContext({
      viewport: { width: 1280, height: 720 },
      permissions: ["clipboard-read", "clipboard-write"],
      ...settings,
    });
    const page = (visitor.page = await visitor.context.newPage());
    page.on("console", (message) => {
      if (["error", "warning"].includes(message.type())) {
        visitor.faults.push(message.text());
      }
    });
    page.on("pageerror", (error) => visitor.faults.push(error.stack || String(error)));
    page.on("request", (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(site.address)) {
        visitor.faults.push(`A request for ${request.url()}`);
      }
    });
    // From the start, because Chromium takes a moment before it hands pickers over.
    page.on("filechooser", () => {});
    page.on("dialog", (dialog) => {
      visitor.wasAsked = true;
      dialog.accept();
    });
    return visitor;
  }

  async open(fragment = "") {
    await this.page.goto(this.site.address + fragment);
    await this.#awaitPicture();
  }

  async reload() {
    await this.page.reload();
    await this.#awaitPicture();
  }

  async #awaitPicture() {
    await this.page.locator("#cover").waitFor({ state: "hidden", timeout: 60_000 });
    await this.pause(300);
  }

  pause(milliseconds) {
    return this.page.waitForTimeout(milliseconds);
  }

  /** Keys as Playwright names them, such as "Control+s", with spaces between. */
  async press(keys) {
    for (const key of keys.split(" ")) {
      await this.page.keyboard.press(key);
      await this.pause(60);
    }
  }

  async type(text) {
    await this.page.keyboard.type(text, { delay: 15 });
  }

  /** Waits until a screen reader would hear this, as a narration or a message. */
  async hear(pattern, timeout = 30_000) {
    const spoken = this.page.locator("#spoken");
    try {
      await spoken.filter({ hasText: pattern }).waitFor({ state: "attached", timeout });
    } catch {
      throw new Error(`Waited for ${pattern}, but heard: ${await spoken.textContent()}`);
    }
    return spoken.textContent();
  }

  /** The keys of a link to what is shown. */
  async view() {
    await this.press("Control+k");
    return Object.fromEntries(new URLSearchParams(new URL(this.page.url()).hash.slice(1)));
  }

  /** Gives the picker that these keys open a file: its path, or its name and bytes. */
  async pick(keys, file) {
    const picker = this.page.waitForEvent("filechooser");
    await this.press(keys);
    await (await picker).setFiles(file.name ? { mimeType: "text/plain", ...file } : file);
    await this.pause(300);
  }

  /** Drags real files onto the page. */
  async drop(...files) {
    const session = await this.context.newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"]) {
      await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
    }
    await this.pause(300);
  }

  async download(keys) {
    const awaited = this.page.waitForEvent("download", { timeout: 180_000 });
    await this.press(keys);
    const download = await awaited;
    const path = await download.path();
    return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
  }

  clipboard() {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async paste(text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("Control+v");
    await this.pause(200);
  }
}
