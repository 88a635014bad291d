import { at, type Report } from "../data";
import { html } from "../dom";

/** The controls above the table, and which rows they let through. */
export class Filters {
  readonly element: HTMLElement;
  private readonly search = html("input", {
    type: "search",
    placeholder: "Search name, id, class, check",
    "aria-label": "Search",
  });
  private readonly grouping = html("input", { type: "checkbox" });
  private readonly status: HTMLSelectElement;
  private readonly storey: HTMLSelectElement;
  private readonly kind: HTMLSelectElement;
  private words?: string[];

  constructor(
    private readonly report: Report,
    tally: HTMLElement,
    private readonly onChange: () => void,
  ) {
    const select = (name: string, all: string, options: [value: string, text: string][]): HTMLSelectElement =>
      html(
        "select",
        { "aria-label": name },
        html("option", { value: "" }, all),
        options.map(([value, text]) => html("option", { value }, text)),
      );
    const named = (texts: number[], unnamed: string): [string, string][] =>
      [...new Set(texts)]
        .map((text): [string, string] => [String(text), report.text(text) || unnamed])
        .sort((a, b) => a[1].localeCompare(b[1], "en", { numeric: true }));
    this.status = select(
      "Status",
      "Any status",
      ["fail", "incomplete", "pass"].map((status) => [status, status]),
    );
    this.storey = select(
      "Storey",
      "All storeys",
      named(
        report.rows.map((row) => row.storey),
        "No storey",
      ),
    );
    this.kind = select("Kind", "All kinds", [
      ...report.kinds.map(({ key, heading }): [string, string] => [key, heading]),
      ...named(
        report.sheets.map((sheet) => sheet.kind),
        "",
      ),
    ]);
    this.element = html(
      "div",
      { class: "filters", input: onChange },
      this.search,
      this.status,
      this.storey,
      this.kind,
      html("label", {}, this.grouping, "Group identical"),
      tally,
    );
  }

  get groups(): boolean {
    return this.grouping.checked;
  }

  toggleStatus(status: string): void {
    this.status.value = this.status.value === status ? "" : status;
    this.onChange();
  }

  clear(): void {
    for (const control of [this.search, this.status, this.storey, this.kind]) control.value = "";
    this.onChange();
  }

  matching(): number[] {
    const terms = folded(this.search.value).split(/\s+/).filter(Boolean);
    const [status, storey, kind] = [this.status.value, this.storey.value, this.kind.value];
    return [...this.report.rows.keys()].filter((index) => {
      const sheet = this.report.sheetOf(index);
      return (
        (!status || sheet.status === status) &&
        (!storey || String(this.report.row(index).storey) === storey) &&
        (!kind || kind === String(sheet.kind) || kind === this.report.kindOf(index).key) &&
        terms.every((term) => this.wordsOf(index).includes(term))
      );
    });
  }

  private wordsOf(index: number): string {
    const { report } = this;
    this.words ??= report.rows.map((row, i) =>
      folded(
        [
          row.name,
          row.key,
          ...[row.storey, report.sheetOf(i).kind, report.sheetOf(i).governing].map((text) => report.text(text)),
        ].join("\n"),
      ),
    );
    return at(this.words, index);
  }
}

// Without case and accents, and with the x that people type for ×.
function folded(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").replace(/ ?× ?/g, "x").toLowerCase();
}
