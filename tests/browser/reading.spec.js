// Finding one's way: the front page, the search box, the glossary, the maps of proofs, and wide trees.

import { FILES, expect, test } from "./fixtures.js";

for (const [typed, figure] of [
    ["E-PredSucc", "arith/index.html#rule-E-PredSucc"],
    ["addl", "expr/index.html#rule-E-AddL"],
    ["Let", "nano1/index.html#rule-Let"],
]) {
    test(`a search for ${typed} leads first to the rule's figure`, async ({ page }) => {
        await page.goto(`${FILES}bool/determinacy.html?search=${typed}`);
        await page.locator("#mdbook-searchresults a").first().click();
        await expect(page.locator(".rule:target")).toBeInViewport();
        expect(page.url().replace(/\?[^#]*/, "")).toBe(FILES + figure);
    });
}

test("the front page fits a screen, and has a term to step", async ({ page }) => {
    await page.setViewportSize({ width: 1280, height: 720 });
    await page.goto(`${FILES}index.html`);
    await expect(page.locator("main > p").last()).toBeInViewport({ ratio: 1 });
    await page.locator('.stepper [aria-label="Forward"]').click();
    await expect(page.locator(".stepper .derivation:visible")).toBeInViewport();
});

test("a term leads to its entry in the glossary", async ({ page }) => {
    await page.goto(`${FILES}nano2/typed-safety.html`);
    await page.locator("a.glossary", { hasText: /^stuck$/i }).click();
    await expect(page.locator("dt:target")).toHaveText("Stuck");
});

test("a box of a map leads to its chapter", async ({ page }) => {
    await page.goto(`${FILES}expr/index.html`);
    await page.locator(".map a", { hasText: "Soundness" }).click();
    await expect(page).toHaveURL(`${FILES}expr/soundness.html`);
});

test("a tree that is too wide scrolls from one end to the other", async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 800 });
    await page.goto(`${FILES}nano2/index.html`);
    const tree = page.locator("main > .directive > .derivation").first();
    const names = tree.locator(".rule-name");
    await tree.scrollIntoViewIfNeeded();
    await expect(names.first()).toBeInViewport();
    await expect(names.last()).not.toBeInViewport();
    await tree.evaluate((box) => box.scrollTo(box.scrollWidth, 0));
    await expect(names.last()).toBeInViewport({ ratio: 0.95 });
});
