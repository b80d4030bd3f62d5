// Exercises that are answered in their chapter, and the page of practice.

import { spawnSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { CHECKOUT, PROGRAM, expect, test } from "./fixtures.js";

/** @typedef {import("@playwright/test").Page} Page */

/** @param {Page | import("@playwright/test").Locator} parent */
function boxIn(parent) {
    const box = parent.locator(".answer-box");
    const press = (/** @type {string} */ name) => box.getByRole("button", { name }).click();
    return { box, press, text: box.getByRole("textbox"), verdict: box.getByRole("status") };
}

/** The sample has this exercise where the book has it. @param {Page} page @param {string} site */
async function firstRun(page, site) {
    await page.goto(`${site}expr/index.html`);
    return boxIn(page.locator(".exercise:has(#exercise-expr-first-run)"));
}

/** @param {string} file */
const ofExercise = (file) => readFile(join(CHECKOUT, "book/exercises", file), "utf8");

for (const way of ["served sample", "wasm"]) {
    test(`${way}: a sequence is judged, kept, and graded once downloaded`, async ({
        page,
        sites,
    }) => {
        const { box, press, text, verdict } = await firstRun(page, await sites(way));
        await text.fill(await ofExercise("expr/first-run/wrong.txt"));
        await expect(verdict).toContainText("Line 5: wrong order");
        await expect(box.locator(".blamed")).toContainText("(2 - 8)");
        await text.fill("<b>1</b>");
        await expect(verdict.locator("pre")).toContainText("<b>1</b>");

        await text.fill(await ofExercise("expr/first-run/solution.txt"));
        await page.reload();
        await expect(verdict).toContainText("Right: all 6 steps are right");
        const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
        const folder = test.info().outputPath("answers");
        await download.saveAs(join(folder, download.suggestedFilename()));
        const command = ["grade", "expr/first-run", "--answers", folder, "--json"];
        const graded = spawnSync(PROGRAM, command, { cwd: CHECKOUT, encoding: "utf8" });
        expect(graded.stdout).toContain('"status":"done"');
    });

    test(`${way}: a tree grows as it is typed, on a phone`, async ({ page, sites }) => {
        await page.setViewportSize({ width: 360, height: 800 });
        const link = "#lang=arith&ask=derive-big&drew=1%3Aif(true,pred+0,0)&seed=1";
        await page.goto(`${await sites(way)}practice.html${link}`);
        const { box, press, text, verdict } = boxIn(page);
        await text.fill("if(true, pred 0, 0) || 0 [B-IfTrue]\n  true || true [B-Value]");
        await page.keyboard.type("\npred 0 ");
        await press("Type ⇓");
        await page.keyboard.type(" 0 [B-PredZero]\n  ?");
        await expect(verdict).toContainText("Line 4");
        await expect(box.locator(".inference .inference .hole")).toHaveCount(1);
        await page.keyboard.press("Backspace");
        await page.keyboard.type("0 || 0 [B-Value]");
        await page.keyboard.press("Control+Enter");
        await expect(verdict).toContainText("Right");
        await expect(box.locator(".inference")).toHaveCount(4);
        await page.keyboard.press("Tab");
        await expect(box.getByRole("button", { name: "Check" })).toBeFocused();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });

    test(`${way}: a seed draws the native program's term, and a link keeps it`, async ({
        page,
        sites,
    }) => {
        const practice = `${await sites(way)}practice.html`;
        const drew = () => new URLSearchParams(page.url().split("#")[1]).get("drew");
        for (const language of ["arith", "machine", "nano2"]) {
            const request = { setup: { language }, ask: { draw: { ask: "run", seed: "7" } } };
            const native = spawnSync(PROGRAM, ["answer"], { input: JSON.stringify(request) });
            await page.goto(`${practice}#lang=${language}&ask=run&seed=7`);
            await expect.poll(drew).toBe(`7:${JSON.parse(`${native.stdout}`).term}`);
        }

        const { text, verdict } = boxIn(page);
        await page.goto(`${practice}#lang=expr&ask=step&drew=7%3A1+%2B+x&seed=7`);
        await expect(text).toHaveValue("1 + x\n");
        await text.fill("1 + x\n-> 1 + 2 [E-Var]");
        await expect(verdict).toContainText("Right");
        await page.getByRole("button", { name: "Another term" }).click();
        await expect(verdict).toBeEmpty();
        await page.goBack();
        await expect(verdict).toContainText("Right");
        await page.goto(page.url().replace("seed=7", "seed=8"));
        await expect.poll(drew).toMatch(/^8:(?!1 \+ x$)/);
    });
}

test("two tabs and a fresh start lose nothing", async ({ page, context, sites }) => {
    const site = await sites("served sample");
    const one = await firstRun(page, site);
    const two = await firstRun(await context.newPage(), site);
    const earlier = one.box.locator(".earlier pre");
    await one.text.fill("first");
    await expect(two.text).toHaveValue("first");
    await two.text.fill("second");
    await expect(one.text).toHaveValue("second");
    await expect(earlier).toHaveText(["first"]);
    await two.box.page().close();

    // A page hears nothing of what it stores itself, like a tab that was asleep.
    await page.evaluate(() => localStorage.setItem("stepbook-answer:expr-first-run.txt", "third"));
    await one.text.fill("fourth");
    await one.press("Start again");
    await page.reload();
    await expect(one.text).toHaveValue("(x + 1) / (x - 8) * 4\n");
    await expect
        .poll(() => earlier.allTextContents())
        .toEqual(expect.arrayContaining(["first", "third", "fourth"]));
    await one.box.getByText("Earlier versions").click();
    await one.box.locator(".earlier > div", { hasText: "third" }).getByRole("button").click();
    await expect(one.text).toHaveValue("third");
});

test("a browser that keeps nothing says so, and still judges", async ({ page, sites }) => {
    await page.addInitScript(() => {
        const { setItem } = Storage.prototype;
        /** @param {string} key @param {string} value */
        Storage.prototype.setItem = function (key, value) {
            if (key.startsWith("stepbook")) throw new DOMException("", "QuotaExceededError");
            setItem.call(this, key, value);
        };
    });
    const { box, text, verdict } = await firstRun(page, await sites("served sample"));
    await text.fill("1 + 2");
    await expect(verdict).toContainText("must start from");
    await expect(box.getByRole("alert")).toContainText("does not keep your work");
});

test("without an engine, the pages say what to do", async ({ page, sites }) => {
    const { box, text } = await firstRun(page, await sites("sample"));
    await expect(box).toContainText("To answer here, read the book through cargo run -- serve");
    await expect(text).toHaveCount(0);
    await expect(page.locator(".exercise .how").first()).toContainText("grade expr/first-run");
    await page.goto(`${await sites("sample")}practice.html`);
    await expect(page.locator(".practice")).toContainText("To practise, read the book through");
});
