// The box in which a reader answers. The engine judges and typesets, and `Drafts` keeps the text.

/**
 * @typedef {object} Asked What src/tools/engine/task/ puts in the page.
 * @property {Setup} setup
 * @property {{sequence?: object, derivation?: object}} task
 * @property {string | null} file The name under which `grade` reads the answer.
 * @property {string} starter
 * @property {string[]} symbols
 */
/** @typedef {Answer & {mark?: string, lines?: number[], typeset?: string}} Marked */

/** @param {HTMLElement} root */
function startAnswerBox(root) {
    /** The pause in typing after which the engine is asked, in milliseconds. */
    const PAUSE = 300;

    /** @type {Asked} */
    const { setup, task, file, starter, symbols } = dom.data(root);
    const drafts = new Drafts(
        file ?? JSON.stringify([setup.language, setup.variant, task]),
        starter,
    );
    const editor = new Editor(task.derivation ? "Your derivation" : "Your sequence");
    const typeset = dom.make("div", { class: "typeset" });
    const verdict = dom.make("div", { class: "verdict", role: "status" });
    const aside = dom.make("details", { class: "earlier" });
    const unsaved = dom.error("this browser does not keep your work: copy or download it");

    /** @param {string} label @param {() => unknown} act @param {Record<string, string>} more */
    function button(label, act, more = {}) {
        const made = dom.make("button", { type: "button", ...more }, label);
        made.onclick = act;
        return made;
    }

    let timer = 0;
    let latest = 0;
    /** Requests take turns, so that typing cannot pile them up. @type {Promise<unknown>} */
    let turn = Promise.resolve();

    /** @param {boolean} isTyping A line that is half written is no mistake yet. */
    async function check(isTyping = false) {
        clearTimeout(timer);
        const request = (latest += 1);
        const question = { mark: { task, answer: drafts.text } };
        verdict.ariaBusy = "true";
        const asked = turn.then(() => (request === latest ? engine.ask(setup, question) : {}));
        turn = asked;
        /** @type {Marked} */
        const answer = await asked;
        if (request !== latest) return;
        verdict.ariaBusy = null;
        root.dataset.mark = answer.mark ?? "";
        root.classList.toggle("typing", isTyping);
        const html = isTyping && answer.mark === "untouched" ? "" : (answer.html ?? "");
        verdict.replaceChildren(answer.error ? dom.error(answer.error) : dom.parse(html));
        editor.mark(answer.lines ?? []);
        if (isTyping && !answer.typeset && drafts.text.trim()) return;
        const scrolled = typeset.firstElementChild?.scrollLeft ?? 0;
        typeset.replaceChildren(dom.parse(answer.typeset ?? ""));
        typeset.firstElementChild?.scrollTo(scrolled, 0);
    }

    function showDrafts() {
        const earlier = drafts.earlier().map((text) => {
            const restore = button("Bring this back", () => replace(text));
            return dom.make("div", {}, dom.make("pre", {}, text.trimEnd()), restore);
        });
        const summary = dom.make("summary", {}, `Earlier versions (${earlier.length})`);
        aside.replaceChildren(summary, ...earlier);
        aside.hidden = earlier.length === 0;
        unsaved.hidden = drafts.isSaved;
    }

    /** The verdict on an older text is dimmed, and an answer on its way is dropped. */
    function changed() {
        latest += 1;
        delete root.dataset.mark;
        verdict.ariaBusy = "true";
        clearTimeout(timer);
        timer = window.setTimeout(() => check(true), PAUSE);
        showDrafts();
    }

    /** @param {string} text */
    function replace(text) {
        drafts.replace(text);
        editor.show(text);
        editor.area.focus();
        changed();
    }

    function catchUp() {
        if (!root.isConnected) return;
        if (!drafts.catchUp()) return showDrafts();
        editor.show(drafts.text);
        changed();
    }

    function download() {
        const href = URL.createObjectURL(new Blob([drafts.text], { type: "text/plain" }));
        dom.make("a", { href, download: file ?? "" }).click();
    }

    editor.area.oninput = () => {
        drafts.save(editor.area.value);
        changed();
    };
    editor.area.onblur = () => root.classList.remove("typing");
    root.onkeydown = (event) => {
        // mdBook would turn the page, or open its search.
        event.stopPropagation();
        if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        check();
    };
    addEventListener("storage", catchUp);
    addEventListener("pageshow", catchUp);
    addEventListener("beforeunload", (event) => {
        if (root.isConnected && !drafts.isSaved) event.preventDefault();
    });

    const keys = symbols.map((symbol) => {
        const key = button(symbol, () => editor.insert(symbol), { class: "symbol" });
        key.ariaLabel = `Type ${symbol}`;
        // The text keeps the focus, and so a phone keeps its keyboard.
        key.onmousedown = (event) => event.preventDefault();
        return key;
    });
    const others = [button("Start again", () => replace(starter))];
    if (file) others.unshift(button("Download", download, { title: file }));
    const bar = dom.make(
        "div",
        { class: "tools" },
        button("Check", () => check(), { class: "primary", title: "Ctrl+Enter" }),
        ...keys,
        dom.make("span", {}, ...others),
    );
    const form = task.derivation
        ? "A conclusion and its `[Rule]` on each line, with its premises indented below. `?` is a hole."
        : "One step on each line: `-> TERM [Rule, Rule]`";
    const advice = dom.make("div", { class: "advice" }, ...dom.prose(form));
    root.append(advice, editor.root, bar, unsaved, verdict, typeset, aside);
    editor.show(drafts.text);
    showDrafts();
    if (drafts.text !== starter) check();
}

/** @param {ParentNode} parent */
function startAnswerBoxes(parent) {
    const absent = engine.whyAbsent("answer here");
    for (const root of parent.querySelectorAll(".answer-box")) {
        if (absent) root.append(dom.make("div", { class: "advice" }, ...dom.prose(absent)));
        else startAnswerBox(/** @type {HTMLElement} */ (root));
    }
}

if (!/\/print(\.html)?$/.test(location.pathname)) startAnswerBoxes(document);
