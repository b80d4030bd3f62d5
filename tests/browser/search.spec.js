// The search box, and the maps of proofs.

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

test("a box of a map leads to its chapter", async ({ page }) => {
    await page.goto(`${FILES}expr/index.html`);
    await page.locator(".map a", { hasText: "Soundness" }).click();
    await expect(page).toHaveURL(`${FILES}expr/soundness.html`);
});
