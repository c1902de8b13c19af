// Tries the web package in Chromium with real keys. Any error on the console fails a check.
// Usage: node check.js PACKAGE_FOLDER FOLDER_FOR_SCREENSHOTS
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gunzipSync, gzipSync } from "node:zlib";
import { Visitor, launch, serve } from "./visitor.js";

const [folder, screenshots, only = ""] = process.argv.slice(2);
const support = fileURLToPath(new URL("../support/", import.meta.url));
const lesson = readFileSync(join(support, "lessons/version-1.huffviz"));
const site = await serve(folder, { "week 3/trees.huffviz": lesson });
const browser = await launch();

async function check(name, settings, run) {
  if (!name.includes(only)) {
    return;
  }
  const user = await Visitor.create(browser, site, settings);
  const screenshot = (title) =>
    user.page.screenshot({ path: join(screenshots, `web-${title}.png`) });
  site.served.length = 0;
  try {
    await run(user, screenshot);
    assert.deepEqual(user.faults, []);
    console.log(`ok      ${name}`);
  } catch (error) {
    await screenshot("failure");
    console.error(`FAILED  ${name}\n${error.stack}\n${user.faults.join("\n")}`);
    process.exitCode = 1;
  }
  await user.context.close();
}

/** The browser logs a file that is missing. */
function expectMissingFile(user) {
  assert.match(user.faults.shift(), /404/);
}

const fontsServed = () =>
  site.served.flatMap(({ name }) => /^fonts\/(\w+)/.exec(name)?.[1] ?? []).sort();
const textOfPdf = ({ path }) => execFileSync("pdftotext", [path, "-"]).toString();
const isFullScreen = (user) => user.page.evaluate(() => document.fullscreenElement !== null);

// "abracadabra" takes 23 bits: 5 × 1 for a, and 6 × 3 for b, r, c and d.
for (const [zoom, settings] of Object.entries({
  100: {},
  "100-dark": { viewport: { width: 1920, height: 1080 }, colorScheme: "dark" },
  200: { viewport: { width: 960, height: 480 }, deviceScaleFactor: 2 },
})) {
  await check(`types, steps and shows every tab: zoom ${zoom}`, settings, async (user, shoot) => {
    await user.open();
    assert.ok(site.served.reduce((sum, { size }) => sum + size, 0) <= 12e6);
    await user.type("abracadabra");
    await user.hear(/takes 23 bits/);
    await user.press("Control+a");
    await user.type("my cat likes to sleep all day");
    await user.pause(800);
    await shoot(`${zoom}-typed`);
    await user.press("Escape Home ArrowRight ArrowRight PageDown");
    assert.equal((await user.view()).step, "3");
    await user.open("#text=my+cat+likes+to+sleep+all+day&phase=merge&step=25&huffviz=1");
    await user.pause(1500);
    await user.press("ArrowRight");
    await shoot(`${zoom}-merging`);
    for (const [index, mode] of ["check", "practice", "experiment", "files"].entries()) {
      await user.press(`Alt+${index + 2}`);
      await user.pause(800);
      await shoot(`${zoom}-${mode}`);
      assert.equal((await user.view()).mode, mode);
    }
    assert.deepEqual(fontsServed(), []);
  });
}

await check("shows its progress while it loads", {}, async (user, shoot) => {
  const session = await user.context.newCDPSession(user.page);
  const network = { offline: false, latency: 0, uploadThroughput: -1, downloadThroughput: 3e6 };
  await session.send("Network.emulateNetworkConditions", network);
  await user.page.goto(site.address);
  await user.page.getByText(/^[4-8]\.\d of \d+\.\d MB$/).waitFor();
  await shoot("loading");
  const share = await user.page.locator("progress").evaluate((bar) => bar.value);
  assert.ok(share > 0.3 && share < 1);
});

await check("says why it cannot run", {}, async (user, shoot) => {
  await user.page.goto(pathToFileURL(join(folder, "index.html")).href);
  await user.page.getByText("only from a web server").waitFor();
  await user.page.route("**/*.bin", (route) => route.fulfill({ status: 404 }));
  await user.page.goto(site.address);
  await user.page.getByText("could not be loaded").waitFor();
  expectMissingFile(user);
  await user.page.addInitScript(() => delete globalThis.DecompressionStream);
  await user.page.reload();
  await user.page.getByText("too old").waitFor();
  await shoot("too-old");
});

await check("fetches fonts when they are first needed", {}, async (user, shoot) => {
  await user.open();
  await user.type("Größe Привет שלום");
  assert.deepEqual(fontsServed(), []);
  const session = await user.context.newCDPSession(user.page);
  await session.send("Input.imeSetComposition", { text: "き", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.imeSetComposition", { text: "木", selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text: "木" });
  await user.type(" 🌳 한글 नमस्ते");
  await user.page.waitForLoadState("networkidle");
  await user.pause(3000);
  await shoot("fonts");
  assert.deepEqual(fontsServed(), ["cjk", "devanagari", "emoji"]);
  assert.equal((await user.view()).text, "Größe Привет שלום木 🌳 한글 नमस्ते");
  await user.press("Alt+f e t");
  await user.type("tree.pdf");
  const { path } = await user.download("Enter");
  assert.match(execFileSync("pdffonts", [path]).toString(), /WenQuanYi/);
});

await check("opens files by picker and by drop", {}, async (user) => {
  await user.open();
  await user.pick("Control+o", { name: "größe.txt", buffer: Buffer.from("abracadabra") });
  await user.hear(/takes 23 bits/);
  assert.equal(await user.page.title(), "größe.txt – huffviz");
  // "Привет, как дела у тебя сегодня" in Windows-1251.
  const russian = Buffer.from("z/Do4uXyLCDq4Oog5OXr4CDzIPLl4f8g8eXj7uTt/w==", "base64");
  await user.pick("Control+o", { name: "old.txt", buffer: russian });
  assert.equal((await user.view()).text, "Привет, как дела у тебя сегодня");
  await user.drop(join(support, "packed/baseline.jpg"));
  assert.equal((await user.view())["fields.name"], "baseline.jpg");
  await user.drop(join(support, "lessons/version-1.huffviz"));
  assert.equal(await user.page.title(), "version-1 – huffviz");
});

await check("refuses what is past its limits", {}, async (user, shoot) => {
  await user.open();
  const largest = Buffer.alloc(16 << 20, "ab");
  await user.pick("Control+o", { name: "large.txt", buffer: largest });
  await user.hear(/takes 16,777,216 bits/);
  await user.pick("Control+o", { name: "more.txt", buffer: Buffer.concat([largest, lesson]) });
  await user.hear(/more\.txt is larger than the limit of 16 MB/);
  await shoot("refusal");
  await user.pick("Control+o", { name: "bomb.gz", buffer: gzipSync(Buffer.alloc(257 << 20)) });
  await user.hear(/more than 256 MB/);
  const long = { ...JSON.parse(lesson), slides: Array(201).fill({ text: "ab" }) };
  await user.pick("Control+o", { name: "long.huffviz", buffer: Buffer.from(JSON.stringify(long)) });
  await user.hear(/long\.huffviz has more than 200 slides/);
});

await check("downloads exports and lessons", {}, async (user, shoot) => {
  await user.open("#text=abracadabra&step_size=merge&huffviz=1");
  await user.press("Alt+f e t");
  await user.pause(400);
  await shoot("download");
  const picture = await user.download("Enter");
  assert.equal(picture.name, "tree.png");
  assert.match(execFileSync("identify", [picture.path]).toString(), / PNG /);
  await user.press("Alt+f e e");
  assert.match(textOfPdf(await user.download("Enter")), /takes 23 bits/);
  await user.press("Alt+f e a");
  const { path } = await user.download("Enter");
  assert.ok(execFileSync("identify", [path]).toString().split("\n").length > 50);
  await user.press("Control+s");
  await user.type("week 1");
  const saved = await user.download("Enter");
  assert.equal(saved.name, "week 1.huffviz");
  assert.equal(JSON.parse(saved.bytes).slides[0].text, "abracadabra");
  await user.press("Alt+f e h");
  assert.match(textOfPdf(await user.download("Enter")), /“.?abracadabra.*Page 2 of 2/s);
  await user.press("Alt+f g");
  assert.equal(gunzipSync((await user.download("Enter")).bytes).toString(), "abracadabra");
  await user.press("Alt+f w");
  assert.match(textOfPdf(await user.download("Enter")), /Huffman/);
});

await check("copies and pastes", {}, async (user) => {
  await user.open();
  await user.paste("aab\nc");
  await user.press("Control+a Control+x");
  assert.equal(await user.clipboard(), "aab\nc");
  await user.paste("a\t5\nb\t9\nc\t12");
  assert.equal((await user.view()).weights, "a:5 b:9 c:12");
  await user.press("Escape");
  await user.paste("https://example.org/#text=aab&huffviz=1");
  await user.press("Alt+c");
  assert.equal(await user.clipboard(), "110");
  const types = () => user.page.evaluate(async () => (await navigator.clipboard.read())[0].types);
  await user.press("Control+c");
  await user.pause(500);
  assert.deepEqual(await types(), ["image/png"]);
  await user.press("Alt+e c");
  assert.deepEqual((await types()).sort(), ["text/html", "text/plain"]);
  await user.page.evaluate(() => navigator.clipboard.writeText("by the menu"));
  await user.press("Alt+e p");
  await user.pause(300);
  assert.equal((await user.view()).text, "by the menu");
});

await check("keeps settings and unsaved work over a reload", {}, async (user, shoot) => {
  await user.open();
  await user.type("banana");
  await user.press("Escape Home ArrowRight ArrowRight Alt+v t d");
  await user.reload();
  assert.equal(user.wasAsked, undefined);
  await user.press("ArrowRight Alt+m Alt+t");
  await user.type("My title");
  await user.reload();
  assert.ok(user.wasAsked);
  await shoot("reloaded");
  const corner = await user.page
    .locator("canvas")
    .first()
    .evaluate((canvas) => canvas.getContext("2d").getImageData(2, 2, 1, 1).data[0]);
  assert.ok(corner < 60, "The theme is no longer dark.");
  await user.press("Control+s");
  const [slide] = JSON.parse((await user.download("Enter")).bytes).slides;
  assert.deepEqual([slide.title, slide.text, slide.step], ["My title", "banana", 3]);
  await user.reload();
  assert.equal((await user.download("Control+s")).name, "Huffman coding.huffviz");
});

await check("follows links", {}, async (user, shoot) => {
  await user.open();
  await user.type("<b>a&b</b> 100%");
  await user.press("Escape End ArrowLeft ArrowLeft");
  const words = await user.hear(/./);
  await user.press("Control+k");
  const link = await user.clipboard();
  assert.equal(link, user.page.url());

  const other = await Visitor.create(browser, site);
  other.faults = user.faults;
  await other.open(new URL(link).hash);
  assert.equal(await other.hear(/./), words);
  await other.context.close();

  await user.open("#mode=practice&fields.exercise=4711&fields.level=hard&huffviz=1");
  assert.equal((await user.view())["fields.exercise"], "4711");
  await user.open("#lesson=week+3/trees.huffviz&slide=2");
  assert.equal(await user.page.title(), "trees – huffviz");
  await user.reload();
  assert.equal((await user.view()).unit, "word");

  await user.open("#lesson=missing.huffviz");
  await user.hear(/no lesson “missing.huffviz”/);
  expectMissingFile(user);
  await user.open("#lesson=//example.org/a.huffviz");
  await user.hear(/must name a .huffviz file/);
  await user.open("#text=a&%3Cimg+src%3Dx%3E=1&huffviz=1");
  await user.hear(/no key “<img src=x>”/);
  await shoot("bad-link");
});

await check("presents both lectures in full screen", {}, async (user, shoot) => {
  await user.open();
  for (const [key, name] of Object.entries({ l: "lecture", c: "second-lecture" })) {
    await user.press(`Alt+l ${key} F5`);
    await user.pause(500);
    assert.ok(await isFullScreen(user));
    const heard = new Set();
    for (let click = 0; click < 220; ++click) {
      await user.page.keyboard.press("PageDown");
      heard.add(await user.hear(/./));
      if (click === 30) {
        await user.pause(900);
        await shoot(name);
      }
    }
    assert.ok(heard.size > 50, `Only ${heard.size} different steps were shown.`);
    await user.press("Escape");
    await user.pause(500);
    assert.ok(!(await isFullScreen(user)));
  }
});

await check("takes the tour", {}, async (user, shoot) => {
  const setting = (name) =>
    user.page.evaluate((name) => localStorage.getItem(`qt-v0-huffviz-huffviz-tour/${name}`), name);
  await user.open();
  await user.press("Alt+h t");
  // The third answer of the first stop is the right one.
  await user.press("ArrowDown Tab Tab Space");
  await user.pause(800);
  await shoot("tour");
  await user.press("Enter");
  assert.equal(await setting("stop"), "1");
  for (let stop = 1; stop < 10; ++stop) {
    await user.page.mouse.click(284, 672); // Skip.
    await user.pause(200);
  }
  await user.type("abracadabra");
  await user.press("Enter");
  assert.equal((await user.view()).text, "abracadabra");
  assert.equal(await setting("finished"), "true");
});

await check("hears keys after the mouse has closed a menu", {}, async (user) => {
  await user.open("#text=banana&huffviz=1");
  await user.page.mouse.click(27, 16);
  await user.page.mouse.click(700, 300);
  await user.press("ArrowRight");
  assert.equal((await user.view()).step, "1");
});

await check("walks the nodes of a tree by keys", {}, async (user) => {
  await user.open("#text=my+cat+likes+to+sleep&phase=summary&huffviz=1");
  for (let node = 0; node < 25; ++node) {
    await user.press("ArrowDown");
  }
  await user.press("Home");
  await user.hear(/count how often/);
});

await check("types each key once into a grid", {}, async (user) => {
  await user.open("#mode=check&weights=a:2+b:1+c:1&huffviz=1");
  await user.page.mouse.click(1130, 187);
  await user.press("0 Enter 1 0 Enter 1 1 Enter");
  assert.equal((await user.view())["fields.answer"], "a:0 b:10 c:11");
});

await check(
  "scrolls where it is too small",
  { viewport: { width: 683, height: 340 } },
  async (user) => {
    await user.open();
    await user.page.mouse.move(300, 200);
    await user.page.mouse.wheel(0, 300);
    await user.pause(500);
    assert.equal(await user.page.evaluate(() => scrollY), 450 - 340);
  },
);

await check("has keys for a Mac", {}, async (user) => {
  await user.page.addInitScript(() =>
    Object.defineProperty(navigator, "platform", { value: "MacIntel" }),
  );
  await user.open();
  await user.press("Control+3 Meta+k");
  assert.match(user.page.url(), /mode=practice/);
});

// Anything that nests an event loop stops the page, and only a real browser shows that.
await check("stands a random user", {}, async (user) => {
  let seed = Number(process.env.SEED ?? 1952);
  const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
  const keys = `Escape Escape Escape Enter Tab Space End Home PageDown ArrowDown ArrowRight a 1 ?
    Control+a Control+c Control+v Control+z F1 F2 F5 Alt+1 Alt+2 Alt+3 Alt+4 Alt+5 Alt+m Alt+i
    Alt+e Alt+v Alt+s Alt+l Alt+f Shift+F10 ContextMenu`.split(/\s+/);
  const { mouse, keyboard } = user.page;
  user.page.on("filechooser", (picker) => picker.setFiles(join(support, "packed/two.zip")));
  await user.open();
  // The text is selected at the start, so this tries to drag it away.
  await mouse.move(300, 52);
  await mouse.down();
  await mouse.move(500, 300, { steps: 5 });
  await mouse.up();
  for (let move = 0; move < 900 && user.faults.length === 0; ++move) {
    const [x, y] = [below(1280), below(3) === 0 ? below(70) : below(720)];
    const kind = below(10);
    if (kind < 4) {
      await keyboard.press(keys[below(keys.length)]);
    } else if (kind < 9) {
      await mouse.click(x, y, { button: kind < 8 ? "left" : "right" });
    } else {
      await mouse.down();
      await mouse.move(x, y, { steps: 3 });
      await mouse.up();
    }
    await user.page.locator("input:focus").waitFor({ state: "attached", timeout: 5000 });
  }
  assert.ok(await user.page.locator("#cover").isHidden());
});

await browser.close();
site.close();
