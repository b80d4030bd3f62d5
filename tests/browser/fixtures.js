// The ways to read the book, and a page that fails its test on any error or failed request.

import { test as base, expect } from "@playwright/test";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cp, readFile, rm } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export { expect };

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
/** Where .ci/browser puts the output of `stepbook book`, without and with `--wasm`. */
export const PLAIN = join(CHECKOUT, "target/browser/plain");
export const WASM = join(CHECKOUT, "target/browser/wasm");
export const FILES = `${pathToFileURL(PLAIN)}/`;
export const PROGRAM = process.env.STEPBOOK ?? join(CHECKOUT, "target/debug/stepbook");

/** Puts the chapters of `sample/` in a book with the real one's theme. @param {string} folder */
export async function copySample(folder) {
    await rm(folder, { recursive: true, force: true });
    for (const [from, to] of [
        ["book/book.toml", "book/book.toml"],
        ["book/theme", "book/theme"],
        ["book/exercises/expr/first-run", "book/exercises/expr/first-run"],
        ["tests/browser/sample", "book/src"],
    ]) {
        await cp(join(CHECKOUT, from), join(folder, to), { recursive: true });
    }
}

/** Tests that name a run's steps use this small book, so that editing a chapter breaks none. */
async function sample() {
    const cwd = join(CHECKOUT, "target/browser/sample");
    await copySample(cwd);
    execFileSync(PROGRAM, ["book"], { cwd });
    return { url: `${pathToFileURL(join(cwd, "book/build"))}/`, stop() {} };
}

/** The same small book, with an engine. */
async function servedSample() {
    const cwd = join(CHECKOUT, "target/browser/served");
    await copySample(cwd);
    return serve(cwd);
}

/** Starts `stepbook serve` in a folder. @param {string} cwd */
export async function serve(cwd) {
    const server = spawn(PROGRAM, ["serve", "--port", "0"], { cwd });
    let errors = "";
    server.stderr.on("data", (text) => (errors += text));
    const [line] = await Promise.race([once(server.stdout, "data"), once(server, "close")]);
    const url = String(line).match(/http:\S+/)?.[0];
    if (!url) throw new Error(`the server did not start: ${errors}`);
    return { url, stop: () => server.kill() };
}

/** A static host that keeps the book under a path, and has never heard of WebAssembly. */
async function host() {
    const prefix = "/~teacher/autumn term/";
    /** @type {Record<string, string>} */
    const types = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
    const server = createServer(async (request, response) => {
        const path = decodeURIComponent(new URL(request.url ?? "", "http://localhost").pathname);
        const file = path.startsWith(prefix) ? join(WASM, path.slice(prefix.length)) : "";
        const contents = await readFile(file).catch(() => null);
        const type = types[extname(file)] ?? "application/octet-stream";
        response.writeHead(contents ? 200 : 404, { "Content-Type": type }).end(contents);
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    return { url: `http://127.0.0.1:${port}${encodeURI(prefix)}`, stop: () => server.close() };
}

/** @typedef {{url: string, stop: () => unknown}} Site */
/** @type {Record<string, () => Promise<Site>>} */
const WAYS = {
    file: async () => ({ url: FILES, stop() {} }),
    server: () => serve(CHECKOUT),
    wasm: host,
    sample,
    "served sample": servedSample,
};

/**
 * @typedef {{faults: string[]}} OfTest
 * @typedef {{sites: (way: string) => Promise<string>}} OfWorker
 * @typedef {import("@playwright/test").PlaywrightTestArgs} Args
 * @type {import("@playwright/test").Fixtures<OfTest, OfWorker, Args>}
 */
const fixtures = {
    /** The address of the book's folder, by one of the `WAYS`. Each starts when first used. */
    sites: [
        // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
        async ({}, use) => {
            /** @type {Map<string, Site>} */
            const started = new Map();
            await use(async (way) => {
                const site = started.get(way) ?? (await WAYS[way]());
                started.set(way, site);
                return site.url;
            });
            started.forEach((site) => site.stop());
        },
        { scope: "worker" },
    ],

    faults: [
        async ({ page }, use) => {
            /** @type {string[]} */
            const faults = [];
            const note = (/** @type {string} */ fault) => faults.push(`${page.url()}: ${fault}`);
            page.on("pageerror", (error) => note(error.stack ?? error.message));
            page.on("console", (message) => message.type() === "error" && note(message.text()));
            page.on("response", (reply) => reply.status() >= 400 && note(`no ${reply.url()}`));
            page.on("requestfailed", (request) => {
                // Leaving a page cancels what it was still fetching.
                if (request.failure()?.errorText !== "net::ERR_ABORTED") note(request.url());
            });
            page.on("request", (request) => {
                const { hostname } = new URL(request.url());
                if (!["", "127.0.0.1"].includes(hostname)) note(`asks ${hostname}`);
            });
            await use(faults);
            expect(faults).toEqual([]);
        },
        { auto: true },
    ],
};

export const test = base.extend(fixtures);

/** The two ways to the engine. Every test of typed input runs through both. */
export const ENGINES = ["server", "wasm"];
