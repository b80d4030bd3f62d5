import { defineConfig } from "@playwright/test";

export default defineConfig({
    outputDir: "../../target/browser/results",
    reporter: "list",
    forbidOnly: true,
    workers: 1,
    // Generous, since a busy machine is no fault of the book.
    timeout: 180_000,
    expect: { timeout: 30_000 },
    use: {
        viewport: { width: 1200, height: 900 },
        launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-quic"] },
    },
});
