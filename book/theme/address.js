// The playground's state in its address. Shared links must keep working: add keys, never change one.

/**
 * @typedef {object} Address
 * @property {string} v The format's version. The first is never written: no `v` means 1.
 * @property {string} lang
 * @property {string} variant
 * @property {string} without Rule names, with commas between them.
 * @property {string} env
 * @property {string} term
 * @property {string} judgment
 * @property {string} choices Which move each step takes, from 1, with commas between them.
 * @property {string} step
 * @property {string} sequence
 * @property {string} claims The size to check them at, or `auto`.
 */

/* exported address */
const address = {
    KEYS: /** @type {const} */ ([
        "lang",
        "variant",
        "without",
        "env",
        "term",
        "judgment",
        "choices",
        "step",
        "sequence",
        "claims",
    ]),

    /** @param {Partial<Address>} state */
    write(state) {
        // Brackets and quotes are escaped too, since mail and Markdown end a link at them.
        const escape = (/** @type {string} */ text) =>
            encodeURIComponent(text.toWellFormed?.() ?? text)
                .replace(/[()'!*]/g, (c) => `%${c.charCodeAt(0).toString(16).toUpperCase()}`)
                .replace(/%(2B|2C|2F|3D)/g, decodeURIComponent);
        const given = address.KEYS.filter((key) => state[key]);
        return `#${given.map((key) => `${key}=${escape(state[key] ?? "")}`).join("&")}`;
    },

    /** A `+` is a plus, and a broken escape stays as it is. @param {string} hash */
    read(hash) {
        const pairs = new URLSearchParams(hash.slice(1).replaceAll("+", "%2B"));
        return /** @type {Partial<Address>} */ (Object.fromEntries(pairs));
    },

    /** Why this book cannot open the address, or nothing if it can. @param {Partial<Address>} state */
    whyUnreadable({ v }) {
        if (!v || v === "1") return "";
        return `this link has format ${v}, and this edition of the book reads only format 1`;
    },

    /** @param {Setup} setup */
    ofSetup({ language, variant, without, env }) {
        return { lang: language, variant: variant ?? "", without: without.join(","), env };
    },

    /** @param {number[]} choices @param {number} position */
    ofPlace(choices, position) {
        const numbers = choices.map((choice) => choice + 1).join(",");
        return { choices: choices.some(Boolean) ? numbers : "", step: `${position || ""}` };
    },
};
