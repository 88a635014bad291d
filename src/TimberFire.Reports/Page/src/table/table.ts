import { at, type Report } from "../data";
import { count, html, replace } from "../dom";
import { type Column, columnsOf } from "./columns";
import { Filters } from "./filters";

/** As in the style sheet. */
const ROW_HEIGHT = 30;

interface Entry {
  row: number;
  /** Of the group that it heads; zero for the others of that group. */
  size: number;
}

/** The list of elements. Only the rows in sight exist in the document. */
export class Table {
  readonly element: HTMLElement;
  readonly filters: Filters;
  private readonly columns: Column[];
  private readonly head = html("div", { class: "row head", role: "row" });
  private readonly body = html("div", { class: "rows", role: "rowgroup" });
  private readonly tally = html("output");
  private readonly grid: HTMLElement;
  private readonly open = new Set<number>();
  private entries: Entry[] = [];
  private sorted: Column;
  private falling = true;
  private selected = -1;

  constructor(
    private readonly report: Report,
    private readonly onChoose: (row: number) => void,
    onFilter: (rows: number[]) => void,
  ) {
    this.columns = columnsOf(report);
    this.sorted = at(this.columns, 0);
    this.filters = new Filters(report, this.tally, () => {
      this.grid.scrollTop = 0;
      onFilter(this.relist());
    });
    replace(
      this.head,
      this.columns.map((column) =>
        html(
          "div",
          { role: "columnheader", class: column.id },
          html("button", { click: () => this.sortBy(column) }, column.title),
        ),
      ),
    );
    this.grid = html(
      "div",
      {
        class: "grid",
        role: "grid",
        tabindex: 0,
        "aria-label": new Intl.ListFormat("en-GB").format(
          report.kinds.map(({ heading }, i) => (i === 0 ? heading : heading.toLowerCase())),
        ),
        scroll: () => this.draw(),
        keydown: (event) => this.press(event as KeyboardEvent),
      },
      this.head,
      this.body,
    );
    this.element = html("section", { class: "table" }, this.filters.element, this.grid);
    new ResizeObserver(() => this.draw()).observe(this.grid);
    this.relist();
  }

  /** The rows as listed, with one for each closed group. */
  get listed(): number[] {
    return this.entries.map((entry) => entry.row);
  }

  select(row: number): void {
    this.selected = row;
    if (row >= 0 && this.place < 0) {
      this.open.add(this.report.row(row).group);
      if (!this.relist().includes(row)) this.filters.clear();
    }

    if (row >= 0) {
      const top = this.place * ROW_HEIGHT;
      this.grid.scrollTop = Math.min(top, Math.max(this.grid.scrollTop, top + 2 * ROW_HEIGHT - this.grid.clientHeight));
    }

    this.draw();
  }

  private get place(): number {
    return this.entries.findIndex((entry) => entry.row === this.selected);
  }

  private sortBy(column: Column): void {
    [this.falling, this.sorted] = [column === this.sorted ? !this.falling : column.falls === true, column];
    this.grid.scrollTop = 0;
    this.relist();
  }

  private relist(): number[] {
    const collator = new Intl.Collator("en", { numeric: true });
    const sign = this.falling ? -1 : 1;
    const rows = this.filters
      .matching()
      .map((row) => ({ row, key: this.sorted.key(row) }))
      .sort(({ key: a }, { key: b }) =>
        a === b
          ? 0
          : a === null
            ? 1
            : b === null
              ? -1
              : sign * (typeof a === "string" ? collator.compare(a, String(b)) : a - Number(b)),
      )
      .map(({ row }) => row);
    const groups = new Map<number, number[]>();
    for (const row of rows) {
      const group = this.filters.groups ? this.report.row(row).group : -1 - row;
      if (groups.get(group)?.push(row) === undefined) groups.set(group, [row]);
    }

    this.entries = [...groups].flatMap(([group, alike]) =>
      (this.open.has(group) ? alike : alike.slice(0, 1)).map((row, i) => ({ row, size: i === 0 ? alike.length : 0 })),
    );
    const grouped = this.filters.groups ? ` in ${count(groups.size)} groups` : "";
    this.tally.textContent = `${count(rows.length)} of ${count(this.report.rows.length)}${grouped}`;
    this.grid.setAttribute("aria-rowcount", String(this.entries.length + 1));
    this.body.style.height = `${this.entries.length * ROW_HEIGHT}px`;
    this.columns.forEach((column, i) =>
      at(this.head.children, i).setAttribute(
        "aria-sort",
        column !== this.sorted ? "none" : this.falling ? "descending" : "ascending",
      ),
    );
    this.draw();
    return rows;
  }

  private unfold(row: number, isOpen: boolean): void {
    const { group } = this.report.row(row);
    if (isOpen) this.open.add(group);
    else this.open.delete(group);
    this.relist();
  }

  private press(event: KeyboardEvent): void {
    if (event.target !== this.grid || this.entries.length === 0) return;
    const page = Math.max(1, Math.floor(this.grid.clientHeight / ROW_HEIGHT) - 2);
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      Home: -Infinity,
      End: Infinity,
      Enter: 0,
    };
    const step = steps[event.key];
    if (step !== undefined) {
      this.onChoose(at(this.entries, Math.max(0, Math.min(this.entries.length - 1, this.place + step))).row);
    } else if (this.filters.groups && this.selected >= 0 && ["ArrowRight", "ArrowLeft"].includes(event.key)) {
      this.unfold(this.selected, event.key === "ArrowRight");
      const { group } = this.report.row(this.selected);
      if (this.place < 0) this.onChoose(this.listed.find((row) => this.report.row(row).group === group) ?? -1);
    } else {
      return;
    }

    event.preventDefault();
  }

  private draw(): void {
    const first = Math.max(0, Math.floor(this.grid.scrollTop / ROW_HEIGHT) - 5);
    const shown = this.entries.slice(first, first + Math.ceil(this.grid.clientHeight / ROW_HEIGHT) + 10);
    replace(
      this.body,
      shown.map((entry, i) => this.line(entry, first + i)),
      this.entries.length === 0 && html("p", { class: "empty" }, "Nothing to list."),
    );
    if (shown.some((entry) => entry.row === this.selected))
      this.grid.setAttribute("aria-activedescendant", `row-${this.selected}`);
    else this.grid.removeAttribute("aria-activedescendant");
  }

  private line({ row, size }: Entry, place: number): HTMLElement {
    const isOpen = this.open.has(this.report.row(row).group);
    const fold =
      size > 1 &&
      html(
        "button",
        {
          class: "fold",
          tabindex: -1,
          "aria-expanded": String(isOpen),
          "aria-label": `${size} identical`,
          click: (event) => {
            event.stopPropagation();
            this.unfold(row, !isOpen);
            this.grid.focus();
          },
        },
        `${size} ×`,
      );
    return html(
      "div",
      {
        class: size === 0 ? "row alike" : "row",
        role: "row",
        id: `row-${row}`,
        style: `top:${place * ROW_HEIGHT}px`,
        title: this.report.row(row).name,
        "aria-rowindex": place + 2,
        "aria-selected": String(row === this.selected),
        click: () => this.onChoose(row),
      },
      this.columns.map((column) =>
        html("div", { role: "gridcell", class: column.id }, column.id === "name" && fold, column.cell(row)),
      ),
    );
  }
}
