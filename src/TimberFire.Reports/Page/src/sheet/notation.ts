import { type Child, html } from "../dom";

/** Sets the subscripts and powers of a formula such as "f_h,0,k = 0.3 d^2.6". Not for names from a model. */
export function notation(formula: string): Child[] {
  return formula
    .split(/(_[\p{L}\d]+(?:,[\p{L}\d]+)*|\^(?:[-−]?\d+(?:\.\d+)?|\p{L}(?:_\p{L}+)?))/u)
    .map((part, i) => (i % 2 === 0 ? part : html(part.startsWith("_") ? "sub" : "sup", {}, notation(part.slice(1)))));
}

export function equations(texts: string[], kind = "values"): Child {
  return (
    texts.length > 0 &&
    html(
      "div",
      { class: kind },
      texts.map((text) => [html("span", {}, notation(text)), " "]),
    )
  );
}
