// Firefox and WebKit as Debian builds them, which Playwright cannot drive. Both take W3C WebDriver's commands: WebKit
// over HTTP, and Firefox over its own socket, Marionette. Each gets a virtual screen, which its WebGL needs.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { connect } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { host } from "../../tools/lib/server.mjs";

/** Gives the condition's first true value. */
export async function until(condition, what) {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(50)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

async function startFirefox(run, home) {
  writeFileSync(`${home}/user.js`, 'user_pref("marionette.port", 0);\n');
  run("firefox-esr", ["--marionette", "--no-remote", "--profile", home]);
  const port = await until(() => readFile(`${home}/MarionetteActivePort`, "utf8").catch(() => ""), "Firefox");
  const socket = connect(Number(port), "127.0.0.1").on("error", () => undefined);
  const incoming = socket[Symbol.asyncIterator]();
  let unread = Buffer.alloc(0);
  // A message is its length in bytes, a colon, and JSON.
  const receive = async () => {
    for (;;) {
      const start = unread.indexOf(":") + 1;
      const end = start + parseInt(unread.toString("latin1", 0, start));
      if (end <= unread.length) {
        const message = JSON.parse(unread.toString("utf8", start, end));
        unread = unread.subarray(end);
        return message;
      }
      const { value, done } = await incoming.next();
      if (done) throw new Error("Firefox has gone");
      unread = Buffer.concat([unread, value]);
    }
  };
  const send = async (command, parameters = {}) => {
    const message = JSON.stringify([0, 1, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(message)}:${message}`);
    const [, , error, result] = await receive();
    if (error) throw new Error(`${command}: ${error.error}: ${error.message}`);
    return result?.value;
  };
  await receive();
  await send("NewSession");
  return send;
}

async function startWebKit(run) {
  const { url, stop } = await host(() => undefined);
  stop();
  run("WebKitWebDriver", [`--port=${new URL(url).port}`]);
  const ask = async (route, parameters) => {
    const [method, path] = route.split(" ");
    const response = await fetch(url + path, {
      method,
      body: method === "POST" ? JSON.stringify(parameters) : null,
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  };
  await until(() => ask("GET status").catch(() => false), "WebKit's driver");
  const { sessionId } = await ask("POST session", { capabilities: {} });
  const session = `session/${sessionId}`;
  const routes = {
    Navigate: `POST ${session}/url`,
    Refresh: `POST ${session}/refresh`,
    SetWindowRect: `POST ${session}/window/rect`,
    ExecuteScript: `POST ${session}/execute/sync`,
    PerformActions: `POST ${session}/actions`,
    TakeScreenshot: `GET ${session}/screenshot`,
    DeleteSession: `DELETE ${session}`,
  };
  return (command, parameters = {}) => ask(routes[command], parameters);
}

export const otherBrowsers = { "Firefox ESR": startFirefox, WebKitGTK: startWebKit };

function controlsOf(send) {
  const act = (type, actions) => send("PerformActions", { actions: [{ type, id: type, actions }] });
  const stroke = (value) => ["keyDown", "keyUp"].map((type) => ({ type, value }));
  const [control, end] = ["\uE009", "\uE010"];
  const evaluate = (script, ...args) =>
    send("ExecuteScript", { script: `return (${script})(...arguments)`, args });
  const clickAt = (x, y) =>
    act("pointer", [
      { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ]);
  const middleOf = (selector) => {
    const box = document.querySelector(selector)?.getBoundingClientRect();
    return box?.width ? [box.x + box.width / 2, box.y + box.height / 2] : null;
  };
  return {
    evaluate,
    clickAt,
    click: async (selector) => clickAt(...(await until(() => evaluate(middleOf, selector), selector))),
    goto: (url) => send("Navigate", { url }),
    reload: () => send("Refresh"),
    type: (text) => act("key", [...text].flatMap(stroke)),
    control: (key) => act("key", stroke(control).toSpliced(1, 0, ...stroke(key === "End" ? end : key))),
    screenshot: async () => Buffer.from(await send("TakeScreenshot", { full: false }), "base64"),
  };
}

/** Runs `work` in a fresh one, which keeps its files in `home`. */
export async function inBrowser(name, home, work) {
  const env = { ...process.env, HOME: home };
  const started = [];

  const run = (program, args, output = "ignore") => {
    const child = spawn(program, args, { env, stdio: ["ignore", output, "ignore"] });
    started.unshift({ child, ended: once(child, "exit") });
    return child;
  };
  try {
    const screen = run("Xvfb", ["-displayfd", "1", "-screen", "0", "900x700x24", "-nolisten", "tcp"], "pipe");
    env.DISPLAY = `:${parseInt(await once(screen.stdout, "data"))}`;
    const send = await otherBrowsers[name](run, home);
    await send("SetWindowRect", { width: 640, height: 600 });
    await work(controlsOf(send)).finally(() => send("DeleteSession"));
  } finally {
    for (const { child, ended } of started) {
      child.kill();
      await ended;
    }
  }
}
