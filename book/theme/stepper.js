// Lets a reader walk a run. Every state, step and derivation was drawn by src/engine/stepper/.

/** @typedef {{to: number | null, rules: string, derivation: string, label?: string}} Move */
/** @typedef {{term: string, stacks?: [string, string[]][], moves: Move[], ending?: string}} State */
/**
 * @typedef {object} Run
 * @property {Setup} setup
 * @property {boolean} hasEnvironments
 * @property {string} term The first state, as text.
 * @property {string} given The environment, to show above the run.
 * @property {string} arrow
 * @property {State[]} states
 * @property {string} diverges The ending of a path that comes back to a state.
 */

class Stepper {
    /** Each button's name, icon and key, and how far it goes. */
    static BUTTONS = /** @type {const} */ ([
        ["To the start", "M3 3h2v10H3zM13 3v10L6 8z", "Home", -Infinity],
        ["Back", "M11.5 3v10l-8-5z", "ArrowLeft", -1],
        ["Forward", "M4.5 3v10l8-5z", "ArrowRight", 1],
        ["To the end", "M11 3h2v10h-2zM3 3v10l7-5z", "End", Infinity],
    ]);

    /** @param {HTMLElement} root A `.stepper`. */
    constructor(root) {
        this.root = root;
        /** @type {Run} */
        this.run = dom.data(root);
        /** Which move each step takes. @type {number[]} */
        this.choices = [];
        /** The states that those choices lead through. @type {State[]} */
        this.path = [];
        this.position = 0;
        /** Called whenever the reader moves. */
        this.onMove = () => {};

        this.rows = dom.find(root, ".states");
        this.ending = dom.find(root, ".ending");
        this.status = dom.make("span", { class: "status", role: "status" });
        this.panel = dom.make("div", { class: "panel" });
        this.buttons = Stepper.BUTTONS.map(([name, icon, key, distance]) => {
            const title = `${name} (${key.replace("Arrow", "")} key)`;
            const button = dom.make("button", { type: "button", "aria-label": name, title });
            button.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path d="${icon}"/></svg>`;
            button.onclick = () => this.go(this.position + distance);
            return button;
        });
        this.bar = dom.make("div", { class: "bar" }, ...this.buttons, this.status);
        root.prepend(this.bar);
        root.append(this.panel);
        Object.assign(root, { tabIndex: 0, role: "group", ariaLabel: "A run, step by step" });
        root.classList.add("ready");
        root.addEventListener("keydown", (event) => this.press(event));
        this.rows.addEventListener("click", (event) => this.click(event));
        this.show(this.run);
    }

    /** @param {Run} run @param {number[]} choices */
    show(run, choices = [], position = 0) {
        this.run = run;
        this.choices = choices;
        this.path = [];
        /** @type {State | undefined} */
        let state = run.states[0];
        while (state) {
            const isRepeat = this.path.includes(state);
            this.path.push(state);
            state = isRepeat ? undefined : run.states[this.move(this.path.length - 1)?.to ?? -1];
        }
        dom.find(this.root, ".given").replaceChildren(dom.parse(run.given));
        const beyond = [
            "The page does not hold the rest of this path. ",
            ...dom.prose(engine.absent),
        ];
        const ending = this.path.at(-1)?.ending ?? run.diverges;
        this.replace(this.ending, this.isCutShort() ? beyond : [dom.parse(ending)]);
        this.replace(
            this.rows,
            this.path.map((state, n) => this.row(state, n)),
        );
        this.draw(position);
    }

    /** The move that the path takes from its nth state. @param {number} n */
    move(n) {
        const moves = this.path[n]?.moves;
        return moves?.[this.choices[n] ?? 0] ?? moves?.[0];
    }

    isCutShort() {
        return this.move(this.path.length - 1)?.to === null;
    }

    /** @param {State} state @param {number} n */
    row(state, n) {
        const row = dom.make("li", {});
        row.innerHTML =
            `<span class="arrow term">${n > 0 ? this.run.arrow : ""}</span> ` +
            `<span class="state">${state.term}</span> ` +
            `<span class="by">${this.move(n - 1)?.rules ?? ""}</span>`;
        for (const redex of row.querySelectorAll("[data-move]")) {
            const move = state.moves[Number(redex.getAttribute("data-move"))];
            redex.classList.toggle("other", move !== this.move(n));
        }
        return row;
    }

    /** @param {number} position */
    go(position) {
        this.root.classList.add("stepping");
        this.draw(position);
        this.onMove();
    }

    /** Steps from the nth state by one of its moves. @param {number} n @param {number} choice */
    async choose(n, choice) {
        const choices = [...Array.from({ length: n }, (_, k) => this.choices[k] ?? 0), choice];
        this.show(this.run, choices);
        this.go(n + 1);
        if (!this.isCutShort() || engine.absent) return;
        const { setup, term } = this.run;
        const answer = await engine.ask(setup, { trace: { term, choices } });
        if (this.choices !== choices) return;
        if (!answer.html) return this.replace(this.ending, [dom.error(answer.error ?? "")]);
        this.show(dom.data(dom.parse(answer.html)), choices);
        this.go(n + 1);
    }

    /** @param {number} position */
    draw(position) {
        const last = this.path.length - 1;
        const here = (this.position = Math.max(0, Math.min(position, last)));
        [...this.rows.children].forEach((row, n) => {
            row.ariaCurrent = n === here ? "step" : null;
            row.classList.toggle("later", n > here);
        });
        this.ending.classList.toggle("later", here < last);
        // A button that is really disabled drops the focus, and the next arrow key turns the page.
        this.buttons.forEach(
            (button, n) => (button.ariaDisabled = `${here === (n < 2 ? 0 : last)}`),
        );
        const steps = last === 1 ? "1 step" : `${last || "No"} steps`;
        this.status.textContent = here > 0 ? `Step ${here} of ${last}` : steps;
        this.replace(this.panel, [...this.options(), ...this.stacks(), ...this.derivation()]);

        const row = /** @type {HTMLElement} */ (this.rows.children[here]);
        if (this.root.classList.contains("stepping")) {
            this.rows.scrollTop = row.offsetTop - (this.rows.clientHeight - row.offsetHeight) / 2;
        }
    }

    options() {
        const moves = this.path[this.position]?.moves ?? [];
        if (moves.length < 2) return [];
        const buttons = moves.map((move, choice) => {
            const key = choice < 9 ? dom.make("kbd", {}, `${choice + 1}`) : "";
            const button = dom.make("button", { type: "button" }, key, dom.parse(move.label ?? ""));
            button.onclick = () => this.choose(this.position, choice);
            return button;
        });
        return [Stepper.section("options", "Choose the next step", buttons)];
    }

    /** Cells that the last step put there are marked. */
    stacks() {
        const before = this.path[this.position - 1]?.stacks;
        const stacks = (this.path[this.position]?.stacks ?? []).map(([label, items], k, all) => {
            const old = before?.[k]?.[1] ?? items;
            let kept = 0;
            while (kept < items.length && items.at(-1 - kept) === old.at(-1 - kept)) kept += 1;
            const cells = items.map((item, n) =>
                dom.make("li", n < items.length - kept ? { class: "new" } : {}, dom.parse(item)),
            );
            const caption = all.length > 1 ? dom.make("figcaption", {}, dom.parse(label)) : "";
            return dom.make("figure", {}, dom.make("ol", {}, ...cells), caption);
        });
        if (stacks.length === 0) return [];
        const section = Stepper.section("stacks", stacks.length > 1 ? "Stacks" : "Stack", stacks);
        const heights = this.path.flatMap((state) => state.stacks ?? []).map(([, s]) => s.length);
        section.style.setProperty("--cells", `${Math.max(1, ...heights)}`);
        return [section];
    }

    derivation() {
        const move = this.move(this.position - 1);
        const title = `Derivation of step ${this.position}`;
        return move ? [Stepper.section("reason", title, [dom.parse(move.derivation)])] : [];
    }

    /** @param {string} name @param {string} title @param {Node[]} contents */
    static section(name, title, contents) {
        const heading = dom.make("div", { class: "heading" }, title);
        return dom.make("div", { class: name }, heading, dom.make("div", {}, ...contents));
    }

    /** Keeps the focus in the stepper. @param {Element} part @param {(Node | string)[]} children */
    replace(part, children) {
        if (part.contains(document.activeElement)) this.root.focus({ preventScroll: true });
        part.replaceChildren(...children);
    }

    /** A redex takes its step, and the rest of a row goes to that state. @param {Event} event */
    click(event) {
        const target = /** @type {HTMLElement} */ (event.target);
        const n = [...this.rows.children].findIndex((row) => row.contains(target));
        if (n < 0 || target.closest("a") || getSelection()?.type === "Range") return;
        const choice = target.closest("[data-move]")?.getAttribute("data-move");
        if (choice) this.choose(n, Number(choice));
        else this.go(n);
    }

    /** @param {KeyboardEvent} event */
    press(event) {
        const target = /** @type {HTMLElement} */ (event.target);
        if (event.altKey || event.ctrlKey || event.metaKey || target.matches("input")) return;
        const distance = Stepper.BUTTONS.find(([, , key]) => key === event.key)?.[3];
        const choice = /^[1-9]$/.test(event.key) ? Number(event.key) - 1 : -1;
        if (distance === undefined && !this.path[this.position]?.moves[choice]) return;
        // mdBook would turn the page.
        event.stopPropagation();
        if (target.matches(".derivation") && target.scrollWidth > target.clientWidth) return;
        event.preventDefault();
        if (distance === undefined) this.choose(this.position, choice);
        else this.go(this.position + distance);
    }
}

/* exported Stepper */
