// The page of a whole model.
import { readReport, type Report } from "./data";
import { badge, type Child, count, html, list, replace, showFailure } from "./dom";
import { sheet } from "./sheet/sheet";
import { Stage } from "./stage";
import { rowsWith, STATUSES, summary } from "./summary";
import { Table } from "./table/table";

/** More sheets than this would stall the print preview. */
const MOST_PRINTED = 400;

const MOST_LINKS = 12;

class Page {
  private readonly panel = html("aside", { class: "panel", tabindex: 0, "aria-label": "Summary or calculation sheet" });
  private readonly stack = html("div", { class: "stack" });
  private readonly stage: Stage;
  private readonly table: Table;
  private overview?: HTMLElement;
  private selected = -1;

  constructor(private readonly report: Report) {
    this.stage = new Stage(
      report,
      (row) => this.choose(row, false),
      () => {
        this.stage.colourBy(this.stage.palette);
        this.writeAddress();
      },
    );
    this.table = new Table(
      report,
      (row) => this.choose(row, true),
      (rows) => this.stage.viewer?.filter(rows),
    );
    document.body.classList.add("model");
    document.body.append(
      html(
        "header",
        { class: "bar" },
        html("div", {}, html("h1", {}, report.title), html("p", {}, report.subtitle)),
        html(
          "nav",
          { "aria-label": "Filter by status" },
          STATUSES.map((status) =>
            html(
              "button",
              { class: "total", click: () => this.table.filters.toggleStatus(status) },
              html("b", {}, count(rowsWith(report, status).length)),
              badge(status),
            ),
          ),
        ),
        html(
          "button",
          { click: () => this.printListed(), title: "One sheet for each row of the table" },
          "Print listed sheets",
        ),
      ),
      html("main", {}, this.stage.element, this.table.element, this.panel),
      this.stack,
    );
    addEventListener("hashchange", () => this.readAddress());
    addEventListener("afterprint", () => replace(this.stack));
    addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !(event.target instanceof HTMLInputElement)) this.choose(-1, false);
    });
    this.readAddress();
  }

  private readAddress(): void {
    const address = new URLSearchParams(location.hash.slice(1));
    this.stage.colourBy(address.get("colour"));
    this.choose(
      this.report.rows.findIndex((row) => row.key === address.get("element")),
      true,
    );
  }

  private writeAddress(): void {
    const address = new URLSearchParams();
    if (this.selected >= 0) address.set("element", this.report.row(this.selected).key);
    if (this.stage.palette !== this.stage.usualPalette) address.set("colour", this.stage.palette);
    history.replaceState(null, "", `#${address.toString()}`);
  }

  /** @param row -1 for none. */
  private choose(row: number, flies: boolean): void {
    const hadFocus = this.panel.contains(document.activeElement);
    this.selected = row;
    this.table.select(row);
    this.stage.viewer?.select(row, flies);
    this.overview ??= summary(this.report, (other) => this.link(other));
    replace(
      this.panel,
      row < 0
        ? this.overview
        : [
            html(
              "div",
              { class: "actions" },
              html("button", { click: () => this.choose(-1, false) }, "← Summary"),
              html("button", { click: () => print() }, "Print sheet"),
            ),
            sheet(this.report, row, this.related(row), (other) => this.link(other)),
          ],
    );
    this.panel.scrollTop = 0;
    if (hadFocus) this.panel.focus();
    document.body.classList.toggle("chosen", row >= 0);
    this.writeAddress();
  }

  private link(row: number): HTMLElement {
    return html("button", { class: "link", click: () => this.choose(row, true) }, this.report.row(row).name);
  }

  private related(row: number): Child {
    const { members } = this.report.row(row);
    const rows =
      members.length > 0
        ? members
        : [...this.report.rows.keys()].filter((other) => this.report.row(other).members.includes(row));
    rows.sort(
      (a, b) => STATUSES.indexOf(this.report.sheetOf(a).status) - STATUSES.indexOf(this.report.sheetOf(b).status),
    );
    return this.report.kinds.map((kind) =>
      this.links(
        `Its ${kind.heading.toLowerCase()}`,
        rows.filter((other) => this.report.kindOf(other) === kind),
      ),
    );
  }

  private links(title: string, rows: number[]): Child {
    return (
      rows.length > 0 &&
      html(
        "section",
        {},
        html("h3", {}, title),
        list(
          rows.slice(0, MOST_LINKS).map((other) => [badge(this.report.sheetOf(other).status), this.link(other)]),
          "worst",
        ),
        rows.length > MOST_LINKS && html("p", {}, `and ${rows.length - MOST_LINKS} more`),
      )
    );
  }

  private printListed(): void {
    const rows = this.table.listed;
    if (rows.length > MOST_PRINTED) {
      alert(
        `The table lists ${count(rows.length)} rows. Filter or group them to ${MOST_PRINTED} or fewer, then print.`,
      );
      return;
    }

    replace(
      this.stack,
      rows.map((row) => sheet(this.report, row)),
    );
    print();
  }
}

readReport()
  .then((report) => new Page(report))
  .catch(showFailure);
