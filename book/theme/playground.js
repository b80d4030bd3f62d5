// The playground: src/book/directives/playground.rs writes its forms, and the engine answers them.

/** @typedef {{name: string, about: string, judgments: [string, [string, string][]][]}} Variant */
/**
 * @typedef {object} Language
 * @property {string} name
 * @property {string} about
 * @property {boolean} hasEnvironments
 * @property {boolean} takesDefinitions
 * @property {{term: string, env: string, sequence: string}} example
 * @property {Variant[]} variants The first has no name, and is the standard rules.
 * @property {{id: string, title: string, expected: string}[]} claims
 */

/** @param {HTMLElement} root */
function startPlayground(root) {
    /** @type {Language[]} */
    const languages = dom.data(root);
    /** @param {string} name */
    const input = (name) => /** @type {HTMLInputElement} */ (dom.find(root, `[name="${name}"]`));
    /** @param {string} name */
    const output = (name) => dom.find(root, `[data-output="${name}"]`);
    const language = () => languages.find(({ name }) => name === input("lang").value);

    /** The address is the state. The forms show it, and the answers follow from it. */
    let state = address.read(location.hash);
    /** The latest request of each output, so that a slow answer cannot replace a newer one. */
    const latest = { run: 0, sequence: 0, claims: 0 };

    const termLine = input("term");
    const verbatim = { spellcheck: "false", autocapitalize: "off" };
    const termLines = dom.make("textarea", { ...verbatim, name: "term" });

    const notice = dom.make("div");
    root.prepend(notice);

    /** @param {Partial<Address>} change */
    function update(change) {
        notice.replaceChildren();
        state = { ...state, ...change };
        history.replaceState(null, "", address.write(state));
    }

    const dropped = () => state.without?.split(",").filter(Boolean) ?? [];
    const setup = () => ({
        language: state.lang ?? "",
        variant: state.variant || null,
        without: dropped(),
        env: state.env ?? "",
    });

    /** A name that is not among the options is shown too; the engine says what is wrong with it.
     * @param {string} name @param {string[][]} options @param {string} value */
    function fillMenu(name, options, value) {
        const all = options.some(([known]) => known === value)
            ? options
            : [...options, [value, value]];
        input(name).replaceChildren(...all.map(([value, label]) => new Option(label, value)));
        input(name).value = value;
    }

    function fillForms() {
        const names = languages.map(({ name, about }) => [name, `${name}: ${about}`]);
        fillMenu("lang", names, state.lang ?? "");
        const variants = language()?.variants ?? [];
        const variant = variants.find(({ name }) => name === (state.variant ?? ""));
        fillMenu(
            "variant",
            variants.map(({ name }) => [name, name || "standard"]),
            state.variant ?? "",
        );
        output("about").replaceChildren(...dom.prose(variant?.about ?? ""));
        const judgments = variant?.judgments ?? [];
        output("rules").replaceChildren(...judgments.map(ruleSwitches));
        const views = judgments.map(([name]) => [name, `Derivation: ${name}`]);
        fillMenu("judgment", [["", "The run"], ...views], state.judgment ?? "");
        input("env").parentElement?.toggleAttribute(
            "hidden",
            !language()?.hasEnvironments && !state.env,
        );
        chooseTermBox(!!language()?.takesDefinitions);
        input("term").value = state.term ?? "";
        input("env").value = state.env ?? "";
        input("sequence").value = state.sequence ?? "";
        input("sequence").placeholder = language()?.example.sequence ?? "";
        fitBoxes();
        input("size").value = state.claims === "auto" ? "" : (state.claims ?? "");
    }

    /** Definitions want lines of their own. @param {boolean} takesDefinitions */
    function chooseTermBox(takesDefinitions) {
        output("definitions").hidden = !takesDefinitions;
        const box = takesDefinitions ? termLines : termLine;
        if (input("term") !== box) input("term").replaceWith(box);
    }

    /** A box grows with its text, up to a point. */
    function fitBoxes() {
        for (const box of root.querySelectorAll("textarea")) {
            const lines = Math.min(box.value.split("\n").length, 20);
            box.rows = Math.max(lines, box === termLines ? 2 : 5);
        }
    }

    /** @param {Variant["judgments"][number]} judgment */
    function ruleSwitches([judgment, rules]) {
        const switches = rules.map(([name, text]) => {
            const box = dom.make("input", { type: "checkbox", value: name });
            box.checked = !dropped().includes(name);
            box.onchange = () => {
                const others = dropped().filter((other) => other !== name);
                update({ without: [...others, ...(box.checked ? [] : [name])].join(",") });
                changeRules();
            };
            return dom.make("label", { title: text }, box, name);
        });
        const group = { role: "group", "aria-label": `Rules of ${judgment}` };
        return dom.make(
            "div",
            group,
            dom.make("span", { class: "heading" }, judgment),
            ...switches,
        );
    }

    /** Puts an answer, or its error, in its place. @param {"run" | "sequence"} name
     * @param {object | null} question Nothing clears the place. */
    async function answerInto(name, question) {
        const [place, request] = [output(name), (latest[name] += 1)];
        place.ariaBusy = "true";
        const answer = question ? await engine.ask(setup(), question) : {};
        if (request !== latest[name]) return false;
        place.ariaBusy = null;
        dom.blame(dom.find(root, `[data-form="${name}"]`), answer);
        place.replaceChildren(
            answer.error ? dom.error(answer.error) : dom.parse(answer.html ?? ""),
        );
        return true;
    }

    async function run() {
        const { term, judgment } = state;
        const count = (/** @type {string} */ text) =>
            Math.min(Math.max(parseInt(text) || 0, 0), 1e6);
        const choices = state.choices?.split(",").map((n) => Math.max(count(n) - 1, 0)) ?? [];
        const question = judgment ? { derive: { term, judgment } } : { trace: { term, choices } };
        if (!(await answerInto("run", term ? question : null))) return;
        const drawn = output("run").querySelector(".stepper");
        if (!(drawn instanceof HTMLElement)) return;
        const stepper = new Stepper(drawn);
        stepper.show(stepper.run, choices);
        if (state.step) stepper.go(count(state.step));
        stepper.onMove = () => update(address.ofPlace(stepper.choices, stepper.position));
    }

    function verify() {
        const { sequence } = state;
        answerInto("sequence", sequence ? { verify: { sequence } } : null);
    }

    /** One request a claim, so that verdicts come in as they are found. */
    async function check() {
        const request = (latest.claims += 1);
        const claims = state.claims ? (language()?.claims ?? []) : [];
        const about = language()?.variants.find(({ name }) => name === state.variant)?.about;
        const isMeant = /^An? (strategy|extension):/.test(about ?? "") && !state.without;
        const rows = claims.map((claim) => claimRow(claim, {}, isMeant));
        const none = state.claims && rows.length === 0 ? "This language has no claims." : "";
        output("claims").replaceChildren(...rows, none);
        const size = /^\d{1,4}$/.test(state.claims ?? "") ? Number(state.claims) : null;
        for (const [n, claim] of claims.entries()) {
            const answer = await engine.ask(setup(), { check: { claim: claim.id, size } });
            if (request !== latest.claims) return;
            rows[n]?.replaceWith(claimRow(claim, answer, isMeant));
        }
    }

    /** Takes in whatever has been typed, so that no redrawing of the forms loses it. */
    function keepTyped() {
        const [term, env, sequence] = ["term", "env", "sequence"].map((n) => input(n).value);
        update({ term, env, sequence, choices: "", step: "" });
    }

    function changeRules() {
        keepTyped();
        answerAll();
    }

    function answerAll() {
        run();
        verify();
        check();
    }

    function open() {
        const cause = address.whyUnreadable(state);
        notice.replaceChildren(cause && dom.error(cause));
        if (cause || !state.lang) state = exampleOf(languages[0]);
        fillForms();
        if (!engine.absent) answerAll();
    }

    input("lang").onchange = () => {
        keepTyped();
        // A new entry in the history, so that Back returns to what was typed.
        location.hash = address.write(exampleOf(language()));
    };
    input("variant").onchange = () => {
        const variant = language()?.variants.find(({ name }) => name === input("variant").value);
        const names = variant?.judgments.flatMap(([, rules]) => rules.map(([name]) => name));
        const without = dropped().filter((name) => names?.includes(name));
        update({ variant: input("variant").value, without: without.join(",") });
        changeRules();
        fillForms();
    };
    const submit = {
        run() {
            const [term, env, judgment] = ["term", "env", "judgment"].map((n) => input(n).value);
            update({ term, env, judgment, choices: "", step: "" });
            run();
            verify();
        },
        sequence() {
            update({ sequence: input("sequence").value, env: input("env").value });
            verify();
        },
        claims() {
            update({ claims: input("size").value || "auto" });
            check();
        },
    };
    input("judgment").onchange = submit.run;
    root.oninput = fitBoxes;
    termLines.onkeydown = (event) => {
        if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
        event.preventDefault();
        submit.run();
    };
    for (const [name, act] of Object.entries(submit)) {
        dom.find(root, `[data-form="${name}"]`).onsubmit = (event) => {
            event.preventDefault();
            act();
        };
    }
    // mdBook would turn the page, and what was typed would be gone.
    root.addEventListener(
        "keydown",
        (event) => event.key.startsWith("Arrow") && event.stopPropagation(),
    );
    addEventListener("hashchange", () => {
        const next = address.read(location.hash);
        if (next.lang || next.v || !location.hash) {
            state = next;
            open();
        } else {
            // A link to a heading has been followed.
            update({});
        }
    });

    dom.find(root, ".hint").replaceChildren(...dom.prose(engine.absent));
    root.querySelectorAll("fieldset").forEach((fields) => (fields.disabled = !!engine.absent));
    root.classList.add("ready");
    open();
}

/** @param {Language | undefined} language */
function exampleOf(language) {
    return { lang: language?.name, env: language?.example.env, term: language?.example.term };
}

/**
 * @param {Language["claims"][number]} claim
 * @param {Answer} answer Empty until there is one.
 * @param {boolean} isMeant Whether the rules differ by design, so that a false claim is no fault.
 */
function claimRow({ id, title, expected }, { html, verdict, error }, isMeant) {
    const failure = isMeant ? "not true of these rules" : "broken";
    /** @type {Record<string, string>} */
    const words = {
        holds: "no counterexample",
        refuted: expected === "refuted" ? "refuted, as in the book" : failure,
        "bound-too-small": "size too small",
    };
    const said = verdict ? (words[verdict] ?? verdict) : error ? "not checked" : "checking…";
    const isBroken = verdict === "refuted" && !isMeant;
    const kind = verdict === expected ? "expected" : isBroken ? "broken" : "unsettled";
    const badge = dom.make("span", { class: `badge ${kind}` }, said);
    const summary = dom.make("summary", {}, badge, ...dom.prose(title));
    const [page, name] = id.split("#");
    const href = `${path_to_root}${page}.html${name ? `#claim-${name}` : ""}`;
    const chapter = dom.make("a", { href }, "Read the chapter");
    const body = error ? dom.error(error) : dom.parse(html ?? "");
    const row = dom.make("details", { "data-claim": id }, summary, body, chapter);
    row.open = kind === "broken" || !!error;
    startSteppers(row);
    return row;
}

if (!/\/print(\.html)?$/.test(location.pathname)) {
    const root = document.querySelector(".playground-page");
    if (root instanceof HTMLElement) startPlayground(root);
}
