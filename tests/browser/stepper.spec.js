// Steppers at a file:// address, where there is no engine.

import { FILES, expect, test } from "./fixtures.js";

/** The sample's page of `expr`. Its first stepper runs (1 / 2 + 3) * (4 / (5 - x)) with x = 2. */
let expr = "";
test.beforeEach(async ({ sites }) => {
    expr = `${await sites("sample")}expr/index.html`;
});

/** @param {import("@playwright/test").Locator} stepper */
const current = (stepper) => stepper.locator("[aria-current] .state");

test("the buttons go forward, back and to either end", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper").first();
    await expect(current(stepper).locator(".redex")).toHaveText("1 / 2");
    await stepper.getByLabel("Forward").click();
    await stepper.getByLabel("Forward").click();
    await expect(current(stepper)).toHaveText("7/2 ∗ (4 / (5 − x))");
    await expect(current(stepper).locator(".redex")).toHaveText("x");
    await expect(stepper.locator(".derivation .rule-name")).toHaveText(["E-Add", "E-MulL"]);
    await stepper.getByLabel("Back").click();
    await expect(stepper.getByRole("status")).toHaveText("Step 1 of 6");
    await stepper.getByLabel("To the end").click();
    await expect(current(stepper)).toHaveText("14/3");
    await expect(stepper.getByLabel("Forward")).toBeDisabled();
    await stepper.getByLabel("To the start").click();
    await expect(stepper.locator(".derivation")).toHaveCount(0);
    await stepper.locator(".state").nth(4).click();
    await expect(stepper.getByRole("status")).toHaveText("Step 4 of 6");
});

test("the keys step, and turn the page only outside a stepper", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper").first();
    await stepper.getByLabel("Forward").focus();
    for (const [key, status] of [
        ["ArrowRight", "Step 1 of 6"],
        ["End", "Step 6 of 6"],
        ["ArrowRight", "Step 6 of 6"],
        ["ArrowLeft", "Step 5 of 6"],
        ["Home", "6 steps"],
        ["ArrowLeft", "6 steps"],
        ["ArrowRight", "Step 1 of 6"],
    ]) {
        await page.keyboard.press(key);
        await expect(stepper.getByRole("status")).toHaveText(status);
    }
    // The focused derivation is replaced by the next one.
    await stepper.locator(".derivation").focus();
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowRight");
    await expect(stepper.getByRole("status")).toHaveText("Step 3 of 6");
    await expect(page).toHaveURL(expr);

    await page.locator("main p").first().click();
    await page.keyboard.press("ArrowRight");
    await expect(page).not.toHaveURL(expr);
});

test("a rule's name leads to its figure", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper").first();
    await stepper.getByLabel("Forward").click();
    await stepper.locator(".derivation").getByRole("link", { name: "E-AddL" }).click();
    await expect(page.locator(".rule:target .label")).toHaveText("E-AddL");
});

test("a stuck term has its reason", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper", { hasText: "Stuck:" }).first();
    await stepper.getByLabel("To the end").click();
    await expect(current(stepper).locator(".redex")).toHaveText("(4 / 0)");
    await expect(stepper.locator(".ending")).toContainText("no rule applies to 4 / 0");
    await expect(stepper.locator(".ending li").first()).toContainText("E-Div needs");
});

test("a rule that a variant changes does not lead to the standard figure", async ({ page }) => {
    await page.goto(expr);
    const rules = page.locator(".stepper").last().locator(".by").nth(1);
    await expect(rules).toHaveText("E-AddL, E-Div");
    await expect(rules.getByRole("link")).toHaveText(["E-AddL"]);
});

test("the reader chooses the redex, by click, button or digit", async ({ page, sites }) => {
    await page.goto(`${await sites("sample")}rewrite/index.html`);
    const stepper = page.locator(".stepper");
    await expect(current(stepper).locator(".redex")).toHaveText(["(1 + 2)", "(3 + 4)"]);
    await current(stepper).locator(".redex").last().click();
    await expect(current(stepper)).toHaveText("(1 + 2) ∗ 7");
    await expect(stepper.locator(".derivation .rule-name")).toHaveText(["R-Op", "R-Right"]);
    await page.keyboard.press("Home");
    await stepper.locator(".options button").first().click();
    await expect(current(stepper)).toHaveText("3 ∗ (3 + 4)");
    await page.keyboard.press("Home");
    await page.keyboard.press("2");
    await expect(current(stepper)).toHaveText("(1 + 2) ∗ 7");
    await expect(stepper.locator(".ending")).toHaveText("Value: 21");
});

test("a machine draws its stack, and marks what a step put there", async ({ page, sites }) => {
    await page.goto(`${await sites("sample")}rpn/index.html`);
    const cells = page.locator(".stacks figure").first().locator("li");
    await expect(cells).toHaveCount(0);
    await page.locator(".state").nth(3).click();
    await expect(cells).toHaveText(["2", "3", "1"]);
    await page.getByLabel("Forward").click();
    await expect(cells).toHaveText(["5", "1"]);
    await expect(page.locator(".stacks figure").first().locator(".new")).toHaveText(["5"]);
});

test("without an engine, the inputs say how to get one", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper").first();
    await stepper.getByText("Your own term").click();
    await expect(stepper.getByLabel("Term", { exact: true })).toBeDisabled();
    await expect(stepper.locator(".hint")).toContainText("cargo run -- serve");
    await page.goto(`${FILES}playground.html`);
    await expect(page.locator(".playground-page > .hint")).toContainText("cargo run -- serve");
});

test("in print the whole trace shows, wherever the reader was", async ({ page }) => {
    await page.goto(expr);
    const stepper = page.locator(".stepper").first();
    await stepper.getByLabel("Forward").click();
    await expect(stepper.locator(".states > li").last()).not.toHaveCSS("opacity", "1");
    await page.emulateMedia({ media: "print" });
    await expect(stepper.locator(".states > li:visible")).toHaveCount(7);
    await expect(stepper.locator(".states > li").last()).toHaveCSS("opacity", "1");
    await expect(stepper.locator("button:visible")).toHaveCount(0);
});

test.describe("with JavaScript off", () => {
    test.use({ javaScriptEnabled: false });

    test("the whole trace shows", async ({ page }) => {
        await page.goto(expr);
        const stepper = page.locator(".stepper").first();
        await expect(stepper.locator(".states > li:visible")).toHaveCount(7);
        await expect(stepper.locator(".by").nth(1)).toHaveText("E-MulL, E-AddL, E-Div");
        await expect(stepper.locator(".ending")).toHaveText("Value: 14/3");
        await expect(stepper.locator("button")).toHaveCount(0);
    });
});
