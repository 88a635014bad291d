import { chunks, type Report, type Sheet, type YieldModel } from "../data";
import { type Child, html, meter } from "../dom";
import { fireFigures } from "./fireFigures";
import { jointFigures } from "./jointFigures";
import { loadPath } from "./loadPath";
import { equations, notation } from "./notation";
import { bullets, check, heading, headlines, part, section, table } from "./parts";
import { stepFigure } from "./stepFigure";

function figures(report: Report, data: Sheet): Child {
  const assumed = data.assumed ? "at an assumed load" : "";
  const highest = data.checks.find((one) => report.text(one.rule[1]) !== "fire" && one.ratio === data.utilization);
  return headlines([
    [
      "Utilization",
      report.text(data.utilizationText),
      highest ? report.text(highest.rule[2]) : data.utilization === null ? "not known" : "",
    ],
    [
      "Fire utilization",
      report.text(data.fireUtilizationText),
      data.fireRequired === null ? "nothing required" : `at R${data.fireRequired} ${assumed}`,
    ],
    [
      "Fire resistance",
      data.fireResistance === null ? "-" : `${data.fireResistance} min`,
      data.fireResistance === null ? "no rating" : assumed || report.text(data.fireMethod),
    ],
  ]);
}

function yieldModel(report: Report, model: YieldModel): Child {
  const highest = Math.max(...model.modes.map((mode) => mode.capacity));
  return [
    model.formulas.map((text) => html("div", { class: "formula" }, notation(report.text(text)))),
    equations(model.values.map((text) => report.text(text))),
    html(
      "div",
      { class: "modes" },
      model.modes.map((mode) =>
        html(
          "div",
          { class: mode.governs ? "mode governs" : "mode" },
          html("b", {}, `(${mode.letter})`),
          meter(mode.capacity / highest),
          html("span", {}, report.text(mode.amount), mode.governs && ", governs"),
          html("div", { class: "formula" }, notation(report.text(mode.formula))),
        ),
      ),
    ),
    equations(
      model.capacities.map((text) => report.text(text)),
      "values sides",
    ),
  ];
}

/** @param links To related elements.
 *  @param link To the sheet of a row. */
export function sheet(
  report: Report,
  index: number,
  links?: Child,
  link = (row: number): Child => report.row(row).name,
): HTMLElement {
  const [row, data] = [report.row(index), report.sheetOf(index)];
  const checks = (kind: string): Child[] =>
    data.checks.filter((one) => report.text(one.rule[1]) === kind).map((one) => check(report, one));
  const facts = [report.text(data.kind), report.text(row.storey), row.key === row.name ? "" : row.key];
  return html(
    "article",
    { class: "sheet" },
    heading(row.name, data.status, facts.filter(Boolean).join(" · ")),
    figures(report, data),
    report.text(data.source) && html("p", { class: "source" }, `Forces from ${report.text(data.source)}.`),
    bullets(report, data.reasons, `reasons ${data.status}`),
    section("It would hold with any one of these", bullets(report, data.suggestions)),
    links,
    section("Load path", data.path && loadPath(report, data.path, row, link)),
    section(
      "Geometry",
      data.joint && (data.joint.step ? stepFigure(data.joint.step) : jointFigures(report, data.joint)),
    ),
    section(
      "Inputs",
      table(
        [
          ["Input", "Value", "From"],
          ...chunks(
            data.inputs.map((text) => report.text(text)),
            3,
          ),
        ],
        "inputs",
      ),
    ),
    section("Assumptions", bullets(report, data.assumptions)),
    section(
      "Design resistances, each force alone",
      equations(
        (data.resistances ?? []).map((text) => report.text(text)),
        "values sides",
      ),
    ),
    section(
      data.joint?.step ? "Characteristic capacity of each tooth" : "Yield modes, for one fastener and shear plane",
      data.joint?.yield && yieldModel(report, data.joint.yield),
    ),
    section("At room temperature", checks("strength")),
    section("Spacings and distances", checks("detailing")),
    section(
      "In fire",
      html("p", {}, `${report.text(data.fireLine)}.`),
      data.charring && fireFigures(data.charring, data),
      checks("fire"),
    ),
    section(
      "What ends the fire resistance",
      data.limit.map((one) => check(report, one)),
    ),
    data.parts.map((one) => part(report, one)),
    html("footer", {}, `TimberFire.Bim · ${report.title} · ${report.subtitle}`),
  );
}
