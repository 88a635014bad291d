import { at, type Report } from "./data";
import { count, css, html, replace } from "./dom";
import { Viewer } from "./viewer/viewer";

/** The 3D view with its controls and legend, or a note in its place. */
export class Stage {
  readonly element = html("section", { class: "stage" });
  readonly viewer?: Viewer;
  private readonly legend = html("ul", { class: "legend", "aria-label": "Legend" });
  private readonly palettes: HTMLSelectElement;

  constructor(
    private readonly report: Report,
    onChoose: (row: number) => void,
    onColour: () => void,
  ) {
    this.palettes = html(
      "select",
      { "aria-label": "Colour by", input: onColour },
      report.palettes.map((palette) => html("option", { value: palette.id }, palette.title)),
    );
    const canvas = html("canvas", {
      tabindex: 0,
      role: "application",
      "aria-label": "3D view. Arrow keys turn it, with Shift they move it; plus and minus zoom; Home shows all.",
    });
    const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
    if (!context || !report.scene?.items) {
      this.element.classList.add("absent");
      replace(
        this.element,
        html(
          "p",
          {},
          context
            ? "The model has nothing to draw."
            : "This browser has no WebGL, so there is no 3D view. The table and the sheets work without it.",
        ),
      );
      return;
    }

    const viewer = (this.viewer = new Viewer(report, report.scene, context, onChoose));
    const toggle = (title: string, show: (isOn: boolean) => void, checked = true): HTMLElement =>
      html(
        "label",
        {},
        html("input", {
          type: "checkbox",
          checked,
          input: (event) => show((event.target as HTMLInputElement).checked),
        }),
        title,
      );
    const hasMarkers = report.rows.some(
      (row, index) => row.centre !== undefined || report.sheetOf(index).status === "fail",
    );
    replace(
      this.element,
      canvas,
      html(
        "div",
        { class: "card key" },
        html("label", {}, html("span", {}, "Colour by"), this.palettes),
        this.legend,
        hasMarkers && html("small", {}, "◆ fails  ● joint holds  ■ joint incomplete"),
      ),
      html(
        "div",
        { class: "card tools" },
        hasMarkers && toggle("Markers", (isOn) => viewer.showMarkers(isOn)),
        report.sheets.some((sheet) => sheet.path) && toggle("Load path", (isOn) => viewer.showForces(isOn), false),
        viewer.hasContext && toggle("Building", (isOn) => viewer.showContext(isOn)),
        html(
          "button",
          {
            click: () => {
              onChoose(-1);
              viewer.showAll();
            },
          },
          "Show all",
        ),
      ),
    );
  }

  get palette(): string {
    return this.palettes.value;
  }

  /** Without any forces every utilization is unknown, and fire resistance says more. */
  get usualPalette(): string {
    const known = (id: "utilization" | "fireResistance"): boolean =>
      this.report.sheets.some((sheet) => sheet[id] !== null);
    return known("utilization") || !known("fireResistance") ? "utilization" : "fireResistance";
  }

  colourBy(id: string | null): void {
    this.palettes.value = this.report.palettes.some((palette) => palette.id === id) ? (id ?? "") : this.usualPalette;
    const index = this.palettes.selectedIndex;
    const { id: shown, labels, colours } = at(this.report.palettes, index);
    const bands = this.report.rows.map((_, row) => this.report.sheetOf(row).bands[index]);
    replace(
      this.legend,
      labels.map((text, band) =>
        html(
          "li",
          {},
          html("i", { style: `background:${css(at(colours, band))}` }),
          text,
          html("span", {}, count(bands.filter((one) => one === band).length)),
        ),
      ),
      shown === "fireResistance" &&
        this.report.sheets.some((sheet) => sheet.assumed) &&
        html("li", { class: "caveat" }, "At an assumed load where forces are missing."),
    );
    this.viewer?.colourBy(index);
  }
}
