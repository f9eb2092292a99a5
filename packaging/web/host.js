// The browser's side of src/platform/web: files, storage, the address, and the page around the canvas.
const host = {};

// ---- Files ----

// A file is held whole in memory, and a few steps of reading one cannot be interrupted. A workbook is compressed.
const MEGABYTES_OF_FILE = 16;
const MEGABYTES_OF_WORKBOOK = 2;
const MEGABYTES_PICKED_AT_ONCE = 64;

async function readFiles(files) {
  const read = [];
  let total = 0;
  for (const file of files) {
    const limit = /\.xlsx$/i.test(file.name) ? MEGABYTES_OF_WORKBOOK : MEGABYTES_OF_FILE;
    if (file.size > limit * 2 ** 20) {
      read.push({ name: file.name, limitExceeded: limit });
    } else if ((total += file.size) > MEGABYTES_PICKED_AT_ONCE * 2 ** 20) {
      read.push({ name: file.name, limitExceeded: MEGABYTES_PICKED_AT_ONCE });
    } else {
      const bytes = file.arrayBuffer().then((buffer) => new Uint8Array(buffer), () => undefined);
      read.push(bytes.then((bytes) => ({ name: file.name, bytes })));
    }
  }
  return Promise.all(read);
}

// Resolves to the files chosen, which are none if the user cancels.
host.chooseFiles = (extensions, several) => new Promise((resolve) => {
  const input = Object.assign(document.createElement("input"), { type: "file", accept: extensions, multiple: several });
  input.onchange = () => resolve(readFiles(input.files));
  input.oncancel = () => resolve([]);
  // Some browsers forget a dialog whose input nothing refers to.
  host.openInput = input;
  input.click();
});

host.download = (name, contents) => {
  const href = URL.createObjectURL(new Blob([contents], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  // The browser may first ask the user where to put it.
  setTimeout(() => URL.revokeObjectURL(href), 10 * 60 * 1000);
};

let droppedFile;
let announceArrival = () => {};

// Resolves at the next dropped file or new fragment.
host.nextArrival = () => new Promise((resolve) => (announceArrival = resolve));

host.takeDroppedFile = () => {
  const file = droppedFile;
  droppedFile = undefined;
  return file;
};

for (const type of ["dragover", "drop"]) {
  addEventListener(type, async (event) => {
    event.preventDefault();
    event.stopPropagation();
    if (type === "drop") {
      [droppedFile] = await readFiles([...event.dataTransfer.files].slice(0, 1));
      announceArrival();
    }
  }, { capture: true });
}

// ---- Storage ----

// Other pages of the same site, or on the same disk, share the storage.
const PREFIX = "fatiga/";
const storage = (() => {
  try {
    return localStorage ?? undefined;
  } catch {
    return undefined;
  }
})();
const entriesNotWritten = new Set();

host.hasStorage = () => storage !== undefined;
host.readEntry = (name) => storage.getItem(PREFIX + name);
host.removeEntry = (name) => storage.removeItem(PREFIX + name);
host.entryNames = () =>
  Object.keys(storage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));

// Returns whether there was room.
host.writeEntry = (name, contents) => {
  try {
    storage.setItem(PREFIX + name, contents);
    entriesNotWritten.delete(name);
    return true;
  } catch {
    entriesNotWritten.add(name);
    return false;
  }
};

// A browser answers about locks only later, so those of the other tabs are listed once, before the program starts.
let locksOfOtherTabs = [];
const ownLocks = new Map();

async function listLocksOfOtherTabs() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  locksOfOtherTabs = locks?.held.map((lock) => lock.name) ?? [];
}

// Returns whether the entry was free.
host.lock = (name) => {
  if (locksOfOtherTabs.includes(PREFIX + name)) return false;
  const released = new Promise((resolve) => ownLocks.set(name, resolve));
  navigator.locks?.request(PREFIX + name, () => released).catch(() => {});
  return true;
};

host.unlock = (name) => {
  ownLocks.get(name)?.();
  ownLocks.delete(name);
};

// ---- The address ----

let knownFragment = "";

// The fragment, if the user has come with one or changed it since the last call.
host.takeNewFragment = () => {
  if (location.hash === knownFragment) return undefined;
  knownFragment = location.hash;
  // Some mail programs escape the equals sign.
  return knownFragment.slice(1).replace(/%3D/i, "=") || undefined;
};

// Returns the whole address.
host.setFragment = (fragment) => {
  const address = location.href.split("#")[0] + (fragment && `#${fragment}`);
  try {
    history.replaceState(null, "", address);
  } catch {
    // A sandboxed frame may not change its address, and the link can still be copied.
  }
  knownFragment = location.hash;
  return address;
};

addEventListener("hashchange", () => announceArrival());

// ---- Time, chance and language ----

// Resolves once the browser has had a chance to draw and to read input. A hidden tab's timers fire only once a second.
host.nextTurn = () => new Promise((resolve) => {
  if (!document.hidden) return setTimeout(resolve);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => resolve(port1.close());
  port2.postMessage(undefined);
});
host.milliseconds = () => performance.now();
host.randomNumber = () => crypto.getRandomValues(new BigUint64Array(1))[0];
host.language = () => navigator.language;

// ---- The page around the canvas ----

const canvas = document.querySelector("canvas");
const messages = document.querySelector("main");
let latestFrame;

// Covers the canvas with one of the sections of page.html. The first cause is the one that stays.
function explain(id, cause = "") {
  if (messages.dataset.shown) return;
  messages.dataset.shown = id;
  for (const section of messages.querySelectorAll("section")) section.hidden = section.id !== id;
  document.getElementById("detail").textContent = String(cause);
  messages.hidden = false;
}

host.canvas = () => canvas;
host.cannotDraw = (cause) => explain("no-webgl", cause);

host.frameDrawn = (title, hasUnsavedWork, isPresenting) => {
  if (!latestFrame) {
    messages.hidden = true;
    canvas.focus();
    setTimeout(() => performance.mark("first-frame"));
  }
  if (title !== latestFrame?.title) document.title = title;
  if (isPresenting !== (latestFrame?.isPresenting ?? false)) {
    // Presenting works without it, as in a frame that may not fill the screen.
    (isPresenting ? document.documentElement.requestFullscreen?.() : document.exitFullscreen?.())?.catch(() => {});
  }
  latestFrame = { title, hasUnsavedWork, isPresenting };
};

// Leaving is questioned only when it would lose something.
addEventListener("beforeunload", (event) => {
  if (latestFrame?.hasUnsavedWork && (!storage || entriesNotWritten.size > 0)) event.preventDefault();
});

// Fatiga's shortcuts, which would otherwise also reload the page, zoom it, or move to another tab or to the address.
addEventListener("keydown", (event) => {
  const isOurs = event.ctrlKey || event.metaKey ? !event.altKey && /^[e0-9+=-]$/i.test(event.key) : /^F[14569]$/.test(event.key);
  if (isOurs && messages.hidden) event.preventDefault();
}, { capture: true });

canvas.addEventListener("webglcontextlost", () => explain("stopped", "WebGL context lost"));
for (const type of ["error", "unhandledrejection"]) {
  addEventListener(type, (event) => {
    const cause = event.error ?? event.reason;
    if (cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError) explain("stopped", cause);
  });
}

// A test defines `observeWidgets` before the page loads, to learn what each frame shows.
host.isObserved = () => typeof observeWidgets === "function";
host.reportWidgets = (json) => observeWidgets(JSON.parse(json));
