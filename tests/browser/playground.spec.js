import { readFileSync } from "node:fs";
import { ENGINES, expect, test } from "./fixtures.js";

/** Links that people may have shared. @type {{link: string, place: string, shows: string}[]} */
const SHARED = readFileSync(new URL("../release/links.jsonl", import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** @param {import("@playwright/test").Page} page @param {string} name */
const output = (page, name) => page.locator(`[data-output="${name}"]`);

for (const way of ENGINES) {
    test(`${way}: shared links open as they always have`, async ({ page, sites }) => {
        for (const { link, place, shows } of SHARED) {
            await page.goto("about:blank");
            await page.goto(`${await sites(way)}playground.html#${link}`);
            await expect(output(page, place), link).toContainText(shows);
        }
    });

    test(`${way}: rules switch off, and the address keeps it all`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html`);
        await page.getByLabel("Language").selectOption("expr");
        await expect(page).toHaveURL(/lang=expr/);
        await page.getByLabel("Term", { exact: true }).fill("x / 0 + 2");
        await page.getByLabel("Environment").fill("x=5");
        await page.keyboard.press("Enter");
        await expect(output(page, "run")).toContainText("no rule applies to 5 / 0");
        await page.getByLabel("Variant").selectOption("div-total");
        await expect(output(page, "run")).toContainText("Value: 2");
        await page.getByLabel("E-Add", { exact: true }).uncheck();
        await expect(output(page, "run")).toContainText("no rule applies to 0 + 2");
        await page.getByLabel("To the end").click();

        const link = "#lang=expr&variant=div-total&without=E-Add&env=x=5&term=x%20/%200%20+%202";
        expect(new URL(page.url()).hash).toBe(`${link}&step=2`);
        await page.reload();
        await expect(page.locator(".stepper .status")).toHaveText("Step 2 of 2");
        await expect(page.getByLabel("E-Add", { exact: true })).not.toBeChecked();
        await expect(page.getByLabel("Variant")).toHaveValue("div-total");
    });

    test(`${way}: a hand-written sequence is checked`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html#lang=expr`);
        for (const [sequence, verdict] of [
            ["3 * (3 + 4)\n-> 21", "Line 2:"],
            ["3 * (3 + 4)\n-> 3 * 7\n-> 21 +", "Line 3, column"],
            ["3 * (3 + 4)\n-> 3 * 7 [E-MulR, E-Add]\n-> 21\nvalue", "Right: both steps"],
        ]) {
            await page.locator("textarea").fill(sequence);
            await page.getByRole("button", { name: "Check the sequence" }).click();
            await expect(output(page, "sequence")).toContainText(verdict);
        }
    });

    test(`${way}: a variant breaks a claim, with a counterexample`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html#lang=expr`);
        const determinacy = page.locator('[data-claim="expr/determinacy"]');
        await page.getByLabel("Up to size").fill("3");
        await page.getByRole("button", { name: "Check the claims" }).click();
        await expect(determinacy.locator(".badge")).toHaveText("no counterexample");
        await page.getByLabel("Variant").selectOption("any-order");
        await expect(determinacy.locator(".badge")).toHaveText("broken");
        await expect(determinacy).toContainText("The smallest counterexample, of size 3");
        await expect(determinacy.locator(".options button")).toHaveCount(2);
        await page.getByLabel("Up to size").fill("30");
        await page.keyboard.press("Enter");
        await expect(determinacy).toContainText("the largest size allowed is");
    });

    test(`${way}: every language runs its example and checks its claims`, async ({
        page,
        sites,
    }) => {
        await page.goto(`${await sites(way)}playground.html`);
        const names = await page.locator('[name="lang"] option').allTextContents();
        expect(names.length).toBeGreaterThan(1);
        for (const name of names.reverse()) {
            await page.getByLabel("Language").selectOption({ label: name });
            const folder = new RegExp(`^${name.split(":")[0]}/`);
            await expect(output(page, "run").locator("a").first()).toHaveAttribute("href", folder);
            await expect(output(page, "run"), name).toContainText("Value:");
            await page.getByRole("button", { name: "Check the claims" }).click();
            for (const badge of await page.locator(".badge").all()) {
                await expect(badge, name).toHaveClass(/expected/);
            }
        }
    });

    test(`${way}: a path that the page does not hold is fetched`, async ({ page, sites }) => {
        const term = Array.from({ length: 9 }, (_, n) => `(${n}*2)`).join("+");
        await page.goto(`${await sites(way)}playground.html#lang=rewrite&term=${term}`);
        for (let step = 1; step <= 6; step += 1) {
            await page.locator(".options button").last().click();
            await expect(page.locator(".stepper .status")).toHaveText(`Step ${step} of 17`);
        }
        await expect(page.locator("[aria-current=step] .state")).toHaveText(
            "0 ∗ 2 + 1 ∗ 2 + 2 ∗ 2 + 6 + 8 + 10 + 12 + 14 + 16",
        );
        await expect(page.locator(".stepper .ending")).toHaveText("Value: 72");
    });

    test(`${way}: a damaged link gets a message, and stays text`, async ({ page, sites }) => {
        for (const [link, message] of [
            ["lang=<i>expr</i>&term=1", "No language is called <i>expr</i>"],
            ["lang=expr&variant=<i>&term=1", "No variant of expr is called <i>"],
            ["lang=expr&without=<i>&term=1", "No rule of expr is called <i>"],
            ["lang=expr&judgment=<i>&term=1", "No judgment of expr is called <i>"],
            ["lang=expr&term=1%2&step=-4&choices=x,99", "Line 1, column 2"],
        ]) {
            await page.goto(`${await sites(way)}playground.html#${link}`);
            await expect(output(page, "run")).toContainText(message);
            await expect(page.locator("main i")).toHaveCount(0);
        }
    });
}

test("a link in a later format is refused, and not misread", async ({ page, sites }) => {
    const link = `${await sites("wasm")}playground.html#v=2&lang=expr&term=40+2`;
    await page.goto(link);
    await expect(page.getByRole("alert")).toContainText("This link has format 2");
    await expect(output(page, "run")).toContainText("Value:");
    await expect(output(page, "run")).not.toContainText("42");
    expect(page.url()).toBe(link);
});

test("Back returns to what was typed in another language", async ({ page, sites }) => {
    await page.goto(`${await sites("wasm")}playground.html#lang=expr`);
    await page.locator("textarea").fill("1 + 1\n-> 2");
    await page.getByLabel("Language").selectOption("rpn");
    await expect(page.locator("textarea")).toHaveValue("");
    await page.goBack();
    await expect(page.locator("textarea")).toHaveValue("1 + 1\n-> 2");
    await expect(page.getByLabel("Language")).toHaveValue("expr");
});
