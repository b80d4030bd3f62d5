// What the steppers and the playground share: making elements, and showing errors as text.

/* exported dom */
const dom = {
    /**
     * An element. Strings among its children become text, never markup.
     * @template {keyof HTMLElementTagNameMap} Tag
     * @param {Tag} tag
     * @param {Record<string, string>} attributes
     * @param {(Node | string)[]} children
     */
    make(tag, attributes = {}, ...children) {
        const element = document.createElement(tag);
        Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
        element.append(...children);
        return element;
    },

    /** @param {string} html From the engine, and from nowhere else. */
    parse(html) {
        const template = document.createElement("template");
        template.innerHTML = html;
        return template.content;
    },

    /** @param {ParentNode} parent @param {string} selector Of an element that is always there. */
    find(parent, selector) {
        return /** @type {HTMLElement} */ (parent.querySelector(selector));
    },

    /** The JSON that the engine put in an element. @param {ParentNode} parent */
    data(parent) {
        return JSON.parse(dom.find(parent, "script").textContent ?? "");
    },

    /** Text in which backticks mark code. @param {string} text */
    prose(text) {
        return text.split("`").map((piece, n) => (n % 2 ? dom.make("code", {}, piece) : piece));
    },

    /** An error's first line is a sentence. Any others point at the place. @param {string} text */
    error(text) {
        const [cause = "", ...place] = text.split("\n");
        const sentence = dom.prose(cause.charAt(0).toUpperCase() + cause.slice(1));
        const box = dom.make("div", { class: "refusal", role: "alert" }, ...sentence);
        if (place.length > 0) box.append(dom.make("pre", {}, place.join("\n")));
        return box;
    },

    /** Marks the input that an answer blames. @param {Element} parent @param {Answer} answer */
    blame(parent, answer) {
        for (const input of parent.querySelectorAll("input, textarea")) {
            input.ariaInvalid = input.getAttribute("name") === answer.field ? "true" : null;
        }
    },
};
