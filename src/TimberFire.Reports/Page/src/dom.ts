import type { Status } from "./data";

/** A string becomes a text node, never markup. */
export type Child = Node | string | null | undefined | false | Child[];

type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>;

function nodesOf(children: Child[]): (Node | string)[] {
  return children.flatMap((child) => (Array.isArray(child) ? nodesOf(child) : child ? [child] : []));
}

function filled<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  element.append(...nodesOf(children));
  return element;
}

/** An attribute whose value is a function listens to the event of that name. */
export function html<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function replace(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...nodesOf(children));
}

export function css(colour: number): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

export function badge(status: Status): HTMLElement {
  return html("span", { class: `badge ${status}` }, status);
}

/** A bar that is full at a ratio of one. */
export function meter(ratio: number, colour?: number): HTMLElement {
  const background = colour === undefined ? "" : `;background:${css(colour)}`;
  return html(
    "span",
    { class: "meter", "aria-hidden": "true" },
    html("span", { style: `width:${Math.min(1, ratio) * 100}%${background}` }),
  );
}

export function list(items: Child[], kind = ""): HTMLElement {
  return html(
    "ul",
    { class: kind },
    items.map((item) => html("li", {}, item)),
  );
}

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function showFailure(error: unknown): void {
  replace(
    document.body,
    html(
      "p",
      { class: "failure", role: "alert" },
      `This report cannot be shown. It may be cut short, or the browser may be too old. (${String(error)})`,
    ),
  );
}
