// Starts the steppers of a page, each with a form for the reader's own term.

/** @param {ParentNode} parent */
function startSteppers(parent) {
    for (const root of parent.querySelectorAll(".stepper")) {
        const stepper = new Stepper(/** @type {HTMLElement} */ (root));
        const attributes = { type: "button", class: "own", "aria-expanded": "false" };
        const toggle = dom.make("button", attributes, "Your own term");
        /** @type {HTMLFormElement | undefined} */
        let form;
        toggle.onclick = () => {
            const opens = toggle.ariaExpanded === "false";
            stepper.bar.after((form ??= ownTermForm(stepper)));
            toggle.ariaExpanded = `${opens}`;
            form.hidden = !opens;
            if (opens) form.querySelector("input")?.focus();
        };
        stepper.bar.append(toggle);
    }
}

/** @param {Stepper} stepper */
function ownTermForm(stepper) {
    const original = stepper.run;
    const verbatim = {
        type: "text",
        spellcheck: "false",
        autocapitalize: "off",
        autocomplete: "off",
    };
    const term = dom.make("input", { ...verbatim, name: "term", value: original.term });
    const env = dom.make("input", { ...verbatim, name: "env", value: original.setup.env });
    env.placeholder = original.store ? "x=5, y=-3" : "x=1/2, y=3";
    const fields = dom.make("fieldset", {}, dom.make("label", { class: "wide" }, "Term", term));
    if (original.hasEnvironments) fields.append(dom.make("label", {}, "Environment", env));
    fields.append(
        dom.make("button", { class: "primary" }, "Run"),
        dom.make("button", { type: "reset" }, "Reset"),
    );
    const error = dom.make("div");
    const form = dom.make("form", { class: "inputs" }, fields, error);
    if (engine.absent) {
        fields.disabled = true;
        form.append(dom.make("p", { class: "hint" }, ...dom.prose(engine.absent)));
        return form;
    }

    const { variant, without } = original.setup;
    const changes = [
        variant && `under the variant \`${variant}\``,
        ...without.map((rule) => `without ${rule}`),
    ];
    const changed = changes.filter(Boolean).join(", ");
    const setup = () => ({ ...original.setup, env: env.value });
    const link = dom.make("a", {}, "Open in the playground");
    const pointLink = () => {
        const state = { ...address.ofSetup(stepper.run.setup), term: stepper.stops.get(0) ?? "" };
        const place = address.ofPlace(stepper.choices, stepper.position);
        link.href = `${path_to_root}playground.html${address.write({ ...state, ...place })}`;
    };
    stepper.onMove = pointLink;
    pointLink();
    const note = dom.prose(changed && `Terms run ${changed}. `);
    form.append(dom.make("p", { class: "hint" }, ...note, link));

    let latest = 0;
    /** @param {Answer} answer @param {Run} [run] */
    const settle = (answer, run) => {
        form.ariaBusy = null;
        dom.blame(form, answer);
        error.replaceChildren(answer.error ? dom.error(answer.error) : "");
        if (!run) return;
        stepper.root.classList.remove("stepping");
        stepper.show(run);
        stepper.rows.scrollTop = 0;
        pointLink();
    };
    form.onsubmit = async (event) => {
        event.preventDefault();
        const request = (latest += 1);
        form.ariaBusy = "true";
        const answer = await engine.ask(setup(), { trace: { term: term.value } });
        if (request === latest) settle(answer, answer.html && dom.data(dom.parse(answer.html)));
    };
    form.onreset = () => {
        latest += 1;
        settle({}, original);
    };
    return form;
}

// The print page keeps its traces as they are.
if (!/\/print(\.html)?$/.test(location.pathname)) startSteppers(document);
