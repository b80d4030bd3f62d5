// A quiz whose right answer the implementation chose: the sample does not tick either choice.

import { expect, test } from "./fixtures.js";

for (const javaScriptEnabled of [true, false]) {
    test.describe(`with JavaScript ${javaScriptEnabled ? "on" : "off"}`, () => {
        test.use({ javaScriptEnabled });

        test("a choice shows its verdict and explanation once picked", async ({ page, sites }) => {
            await page.goto(`${await sites("sample")}expr/index.html`);
            const quiz = page.getByRole("group", { name: "Quiz" });
            const [choices, shown] = [quiz.locator("summary"), quiz.locator(".why:visible")];
            await expect(choices).toContainText(["2 + 2", "2 + x"]);
            await expect(shown).toHaveCount(0);

            await choices.first().click();
            await expect(shown).toHaveText([/No\.\s*That takes two steps/]);
            await page.keyboard.press("Tab");
            await page.keyboard.press("Enter");
            await expect(shown).toHaveText([/No\./, /Right\.\s*The left operand goes first/]);
        });
    });
}
