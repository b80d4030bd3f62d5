// A program with a store, and a run that is too long to draw at once.

import { ENGINES, expect, test } from "./fixtures.js";

const COUNT = encodeURIComponent("while x < 100 do x := x + 1 end");

for (const way of ENGINES) {
    test(`${way}: a long run is walked a part at a time`, async ({ page, sites }) => {
        await page.goto(`${await sites(way)}playground.html#lang=imp&env=x=20&term=${COUNT}`);
        const stepper = page.locator('[data-output="run"] .stepper');
        const [status, store] = [stepper.getByRole("status"), "[aria-current=step] .store"];
        await expect(status).toHaveText("644 steps");
        await expect(stepper.locator(".ending")).toContainText("⟨skip, {x ↦ 100}⟩");

        await stepper.press("End");
        await expect(status).toHaveText("Step 644 of 644");
        await expect(stepper.locator(store)).toHaveText("x ↦ 100");
        await expect(stepper.locator(`${store} mark`)).toHaveCount(0);

        // A lap has eight steps, and its seventh is the assignment.
        for (let step = 643; step >= 591; step -= 1) {
            await stepper.press("ArrowLeft");
            await expect(status).toHaveText(`Step ${step} of 644`);
        }
        await page.reload();
        await expect(status).toHaveText("Step 591 of 644");
        await expect(stepper.locator(`${store} mark`)).toHaveText("x ↦ 94");
        await expect(stepper.locator(".reason")).toContainText("Derivation of step 591");

        await stepper.press("Home");
        await expect(status).toHaveText("644 steps");
        await expect(stepper.locator(store)).toHaveText("x ↦ 20");
    });
}
