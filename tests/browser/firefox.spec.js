// A short test in Firefox. Playwright drives only its own build of it, so Puppeteer drives this one.

import { launch } from "puppeteer-core";
import { expect, test } from "./fixtures.js";

/** @type {import("puppeteer-core").Browser} */
let firefox;
/** @type {import("puppeteer-core").Page} */
let tab;
/** @type {unknown[]} */
let errors;

test.beforeEach(async () => {
    const executablePath = process.env.FIREFOX;
    firefox = await launch({ browser: "firefox", executablePath, timeout: 120_000 });
    tab = await firefox.newPage();
    await tab.setViewport({ width: 1200, height: 900 });
    errors = [];
    tab.on("pageerror", (error) => errors.push(error));
    tab.on("console", (message) => message.type() === "error" && errors.push(message.text()));
});

test.afterEach(async () => {
    await firefox?.close();
    expect(errors).toEqual([]);
});

/** Waits until the element has this text in it. @param {string} selector @param {string} text */
async function shows(selector, text) {
    const read = () =>
        tab.evaluate((it) => document.querySelector(it)?.textContent ?? "", selector);
    await expect.poll(async () => (await read()).replace(/\s+/g, " ")).toContain(text);
}

test("firefox: a stepper follows the buttons and the keys", async ({ sites }) => {
    await tab.goto(`${await sites("sample")}expr/index.html`);
    await tab.locator('.stepper [aria-label="Forward"]').click();
    await shows(".stepper .status", "Step 1 of 6");
    await shows(".stepper .derivation", "E-Div");
    await tab.keyboard.press("End");
    await shows(".stepper [aria-current] .state", "14/3");
});

test("firefox: the WebAssembly playground runs, verifies and checks", async ({ sites }) => {
    const link = "lang=expr&variant=any-order&term=1+2*3&sequence=1+2%0A-%3E%203&claims=3";
    await tab.goto(`${await sites("wasm")}playground.html#${link}`);
    await shows('[data-output="run"]', "Value: 7");
    await shows('[data-output="sequence"]', "Right:");
    await shows('[data-claim="expr/determinacy"] .badge', "broken");

    await tab.locator('[name="term"]').fill("20 + 22");
    await tab.keyboard.press("Enter");
    await shows('[data-output="run"]', "Value: 42");
});
