import type { ElementKind, Report, Status } from "./data";
import { badge, type Child, count, html, list } from "./dom";

export const STATUSES: Status[] = ["fail", "incomplete", "pass"];

const MOST_LISTED = 8;

export function rowsWith(report: Report, status: Status): number[] {
  return [...report.rows.keys()].filter((row) => report.sheetOf(row).status === status);
}

/** The panel while nothing is chosen. */
export function summary(report: Report, link: (row: number) => Child): HTMLElement {
  const part = (title: string, items: Child[] = [], kind = ""): Child =>
    items.length > 0 && html("section", {}, html("h3", {}, title), list(items, kind));
  const tally = (kind: ElementKind): Child => {
    const counts = STATUSES.map((status) => ({
      status,
      size: rowsWith(report, status).filter((row) => report.kindOf(row) === kind).length,
    }));
    const total = counts.reduce((sum, { size }) => sum + size, 0);
    return html(
      "div",
      { class: "tally" },
      html(
        "p",
        {},
        html("b", {}, count(total)),
        ` ${kind.heading.toLowerCase()}`,
        html(
          "span",
          {},
          counts
            .filter(({ size }) => size > 0)
            .map(({ status, size }) => `${count(size)} ${status}`)
            .join(" · "),
        ),
      ),
      total > 0 &&
        html(
          "div",
          { class: "shares" },
          counts.map(({ status, size }) => size > 0 && html("span", { class: status, style: `flex:${size}` })),
        ),
    );
  };
  const ratio = (row: number): number =>
    Math.max(
      ...report.sheetOf(row).checks.map((check) => (check.holds ? 0 : check.ratio)),
      report.sheetOf(row).utilization ?? 0,
    );
  const worst = (rows: number[], note: (row: number) => string): Child[] => {
    const seen = new Set<number>();
    return rows
      .map((row) => ({ row, ratio: ratio(row) }))
      .sort((a, b) => b.ratio - a.ratio)
      .filter(({ row }) => seen.size < seen.add(report.row(row).group).size)
      .slice(0, MOST_LISTED)
      .map(({ row }) => {
        const others = rows.filter((other) => report.row(other).group === report.row(row).group).length - 1;
        return [
          badge(report.sheetOf(row).status),
          html("div", {}, link(row), others > 0 && ` and ${count(others)} like it`, html("small", {}, note(row))),
        ];
      });
  };
  const holding = [...report.rows.keys()].filter(
    (row) => report.sheetOf(row).status !== "fail" && report.sheetOf(row).utilization !== null,
  );
  return html(
    "article",
    { class: "summary" },
    html("h2", {}, "Summary"),
    report.kinds.map(tally),
    part(
      "Failing, worst first",
      worst(rowsWith(report, "fail"), (row) =>
        report.text(report.sheetOf(row).reasons[0] ?? report.sheetOf(row).governing),
      ),
      "worst",
    ),
    part("Forces", report.forces),
    part("Incomplete", report.missing),
    part("Not checked", report.leftOut),
    part("Warnings", report.warnings),
    part(
      "Most utilized of the rest",
      worst(
        holding,
        (row) => `${report.text(report.sheetOf(row).utilizationText)} · ${report.text(report.sheetOf(row).governing)}`,
      ).slice(0, 4),
      "worst",
    ),
    html(
      "footer",
      {},
      "Choose an element for its calculation. A pass means that every check that applies was made and holds; " +
        "an incomplete element is not shown to be safe.",
    ),
  );
}
