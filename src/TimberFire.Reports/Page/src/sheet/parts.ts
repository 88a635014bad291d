// What all sheets are made of.
import type { Check, Part, Report, Status } from "../data";
import { badge, type Child, html, list, meter } from "../dom";
import { equations, notation } from "./notation";

export function section(title: string, ...content: Child[]): Child {
  return content.flat().some(Boolean) && html("section", {}, html("h3", {}, title), content);
}

export function heading(title: string, status: Status | null, facts: string): HTMLElement {
  return html("header", {}, html("h2", {}, title), status && badge(status), html("p", {}, facts));
}

/** Each is a label, a value and a note. */
export function headlines(figures: string[][]): Child {
  return (
    figures.length > 0 &&
    html(
      "dl",
      { class: "figures" },
      figures.map(([label, value, note]) =>
        html("div", {}, html("dt", {}, label), html("dd", {}, html("b", {}, value), html("small", {}, note))),
      ),
    )
  );
}

export function bullets(report: Report, texts: number[], kind?: string): Child {
  return (
    texts.length > 0 &&
    list(
      texts.map((text) => report.text(text)),
      kind,
    )
  );
}

export function table([header, ...rows]: Child[][], kind: string): Child {
  return (
    header &&
    html(
      "table",
      { class: kind },
      html(
        "thead",
        {},
        html(
          "tr",
          {},
          header.map((title) => html("th", { scope: "col" }, title)),
        ),
      ),
      html(
        "tbody",
        {},
        rows.map(([label, ...cells]) =>
          html(
            "tr",
            {},
            html("th", { scope: "row" }, label),
            cells.map((cell) => html("td", {}, cell)),
          ),
        ),
      ),
    )
  );
}

export function check(report: Report, data: Check): HTMLElement {
  const [id, , title, clause, formula] = data.rule.map((text) => report.text(text));
  const forces = report.text(data.forces);
  return html(
    "div",
    { class: data.holds ? "check" : "check fails", "data-check": id },
    html(
      "div",
      { class: "head" },
      html("h4", {}, title, data.layer !== null && `, layer ${data.layer + 1}`, " ", html("small", {}, clause)),
      meter(data.ratio),
      html("b", {}, report.text(data.ratioText), !data.holds && " fails"),
    ),
    html("div", { class: "formula" }, notation(formula ?? "")),
    forces && html("div", { class: "forces" }, forces),
    equations(data.values.map((text) => report.text(text))),
    equations(
      data.sides.map((text) => report.text(text)),
      "values sides",
    ),
  );
}

export function part(report: Report, data: Part): Child {
  const texts = (indices: number[]): string[] => indices.map((text) => report.text(text));
  return section(
    report.text(data.title),
    report.text(data.text) && html("p", {}, report.text(data.text)),
    bullets(report, data.bullets),
    equations(texts(data.values)),
    // Html/Figures/Figure.cs writes these as XML, so a name in one is text.
    data.figures.map(({ title, caption, svg }) =>
      html(
        "figure",
        {},
        new DOMParser().parseFromString(report.text(svg), "image/svg+xml").documentElement,
        html("figcaption", {}, html("b", {}, `${report.text(title)}.`), " ", report.text(caption)),
      ),
    ),
    table(
      data.table.map(({ cells }) => texts(cells)),
      "inputs listing",
    ),
    data.checks.map((one) => check(report, one)),
  );
}
