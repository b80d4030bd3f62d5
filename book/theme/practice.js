// The page of practice. Its address is its state, and shared links must keep working: add keys,
// never change one.

/**
 * @typedef {object} Practised What src/tools/book/directives/practice.rs says of a language.
 * @property {string} name
 * @property {string} about
 * @property {string} env
 * @property {[string, string][]} variants
 * @property {string[]} judgments
 */

/** @param {HTMLElement} root */
function startPractice(root) {
    /** @type {Practised[]} */
    const languages = dom.data(root);
    const hint = dom.find(root, ".hint");
    const absent = engine.whyAbsent("practise");
    if (absent) return hint.replaceChildren(...dom.prose(absent));

    const menus = {
        lang: dom.make("select"),
        variant: dom.make("select"),
        ask: dom.make("select"),
    };
    const another = dom.make("button", { type: "button", class: "primary" }, "Another term");
    const fields = dom.make(
        "fieldset",
        {},
        dom.make("label", { class: "wide" }, "Language", menus.lang),
        dom.make("label", {}, "Variant", menus.variant),
        dom.make("label", {}, "Question", menus.ask),
        another,
    );
    const about = dom.make("p", { class: "given" });
    const question = dom.make("div", { class: "question" });
    hint.replaceWith(dom.make("div", { class: "inputs" }, fields), about, question);

    const freshSeed = () => `${Math.floor(Math.random() * 1e9)}`;
    /** @param {string} name */
    const named = (name) => languages.find((language) => language.name === name);

    /** The seed comes last, since mail would leave a last `*` or `.` out of the link.
     * @param {Record<string, string>} state */
    function hashOf({ lang, variant, ask, drew, seed }) {
        const pairs = Object.entries({ lang, variant, ask, drew, seed });
        return `#${new URLSearchParams(pairs.filter(([, value]) => value))}`;
    }

    /** @param {Practised | undefined} language @returns {string[][]} */
    const questionsOf = (language) => [
        ["step", "The next step"],
        ["run", "The whole run"],
        ...(language?.judgments ?? []).map((name) => [`derive-${name}`, `Derivation: ${name}`]),
    ];

    /** @param {HTMLSelectElement} menu @param {string[][]} options @param {string} value */
    function fill(menu, options, value) {
        menu.replaceChildren(...options.map(([value, label]) => new Option(label, value)));
        menu.value = value;
    }

    let shown = "";
    let latest = 0;

    async function open() {
        // A link to a heading has been followed.
        if (shown && !location.hash.includes("=")) return history.replaceState(null, "", shown);
        const given = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
        const { variant = "", drew = "" } = given;
        const [lang, ask] = [given.lang || languages[0].name, given.ask || "step"];
        const seed = given.seed || freshSeed();
        const language = named(lang);
        const variants = language?.variants ?? [];
        fill(
            menus.lang,
            languages.map(({ name, about }) => [name, `${name}: ${about}`]),
            lang,
        );
        fill(menus.variant, [["", "standard"], ...variants.map(([name]) => [name, name])], variant);
        fill(menus.ask, questionsOf(language), ask);
        about.replaceChildren(...dom.prose(variants.find(([name]) => name === variant)?.[1] ?? ""));

        // The term belongs to its seed, so a seed that is changed by hand draws afresh.
        const origin = `${seed}:`;
        const term = drew.startsWith(origin) ? drew.slice(origin.length) : null;
        const setup = { language: lang, variant: variant || null, without: [], env: "" };
        setup.env = language?.env ?? "";
        const [request, error] = [(latest += 1), address.whyUnreadable(given)];
        question.ariaBusy = "true";
        /** @type {Answer & {term?: string}} */
        const answer = error ? { error } : await engine.ask(setup, { draw: { ask, seed, term } });
        if (request !== latest) return;
        question.ariaBusy = null;
        if (answer.error) return question.replaceChildren(dom.error(answer.error));
        shown = hashOf({ lang, variant, ask, drew: origin + answer.term, seed });
        history.replaceState(null, "", shown);
        question.replaceChildren(dom.parse(answer.html ?? ""));
        startAnswerBoxes(question);
    }

    /** A new entry in the history, so that Back returns to the last question and its answer. */
    function draw() {
        const lang = menus.lang.value || languages[0].name;
        const isOffered = questionsOf(named(lang)).some(([ask]) => ask === menus.ask.value);
        const [variant, ask] = [menus.variant.value, isOffered ? menus.ask.value : "step"];
        location.hash = hashOf({ lang, variant, ask, seed: freshSeed() });
    }

    another.onclick = menus.ask.onchange = menus.variant.onchange = draw;
    menus.lang.onchange = () => {
        menus.variant.value = "";
        draw();
    };
    // mdBook would turn the page.
    root.onkeydown = (event) => event.key.startsWith("Arrow") && event.stopPropagation();
    addEventListener("hashchange", open);
    open();
}

if (!/\/print(\.html)?$/.test(location.pathname)) {
    const root = document.querySelector(".practice");
    if (root instanceof HTMLElement) startPractice(root);
}
