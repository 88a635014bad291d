// The page of one calculation.
import { chunks, type Document, readReport, type Report } from "./data";
import { html, showFailure } from "./dom";
import { bullets, heading, headlines, part } from "./sheet/parts";
import { sheet } from "./sheet/sheet";

function general(report: Report, data: Document): HTMLElement {
  return html(
    "article",
    { class: "sheet" },
    heading(report.title, data.status, report.subtitle),
    headlines(
      chunks(
        data.headlines.map((text) => report.text(text)),
        3,
      ),
    ),
    bullets(report, data.reasons, `reasons ${data.status ?? ""}`),
    data.parts.map((one) => part(report, one)),
    html("footer", {}, `TimberFire.Bim · ${report.title}`),
  );
}

readReport()
  .then((report) =>
    document.body.append(
      html("main", { class: "single" }, report.document ? general(report, report.document) : sheet(report, 0)),
    ),
  )
  .catch(showFailure);
