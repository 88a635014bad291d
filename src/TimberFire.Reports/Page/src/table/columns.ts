import type { Report } from "../data";
import { badge, type Child, html, meter } from "../dom";

export interface Column {
  id: string;
  title: string;
  /** Null sorts last, either way. */
  key(row: number): number | string | null;
  cell(row: number): Child;
  /** The first click sorts the highest first. */
  falls?: boolean;
}

const CONCERN = { pass: 0, incomplete: 1, fail: 2 };

export function columnsOf(report: Report): Column[] {
  const text = (id: string, title: string, of: (row: number) => string): Column => ({
    id,
    title,
    key: (row) => of(row) || null,
    cell: of,
  });
  const ratio = (id: "utilization" | "fireUtilization", title: string): Column => {
    const palette = report.palettes.findIndex((one) => one.id === id);
    return {
      id,
      title,
      falls: true,
      key: (row) => report.sheetOf(row)[id],
      cell: (row) => {
        const sheet = report.sheetOf(row);
        const isEstimate = id === "utilization" && sheet.path !== undefined && sheet[id] !== null;
        return [
          sheet[id] !== null &&
            !isEstimate &&
            meter(sheet[id], sheet.status === "fail" && sheet[id] <= 1 ? undefined : report.colourOf(row, palette)),
          report.text(sheet[`${id}Text`]),
          isEstimate && html("small", { title: "Gravity only" }, "estimate"),
        ];
      },
    };
  };
  return [
    {
      id: "status",
      title: "Status",
      falls: true,
      key: (row) => {
        const sheet = report.sheetOf(row);
        return (
          CONCERN[sheet.status] * 1e4 +
          Math.max(sheet.utilization ?? 0, sheet.status === "fail" ? (sheet.fireUtilization ?? 0) : 0)
        );
      },
      cell: (row) => badge(report.sheetOf(row).status),
    },
    text("name", "Name", (row) => report.row(row).name),
    text("kind", "Kind", (row) => report.text(report.sheetOf(row).kind)),
    text("storey", "Storey", (row) => report.text(report.row(row).storey)),
    ratio("utilization", "Utilization"),
    text("governing", "Governed by", (row) => report.text(report.sheetOf(row).governing)),
    ratio("fireUtilization", "In fire"),
    {
      id: "fireResistance",
      title: "Minutes",
      key: (row) => report.sheetOf(row).fireResistance,
      cell: (row) => {
        const { fireResistance, fireRequired, assumed } = report.sheetOf(row);
        const minutes = fireResistance === null ? "-" : `${assumed ? "≈" : ""}${Math.floor(fireResistance)}`;
        return fireRequired === null ? minutes : `${minutes} / R${fireRequired}`;
      },
    },
  ];
}
