// What Html/PageData.cs, Html/SheetData.cs and the presenters write. Lengths are in mm.

/** An index into `Report.texts`. */
export type Text = number;

export type Status = "pass" | "incomplete" | "fail";

export type Triple = [number, number, number];

export interface Palette {
  id: string;
  title: string;
  labels: string[];
  colours: number[];
}

export interface Check {
  rule: [id: Text, kind: Text, title: Text, clause: Text, formula: Text];
  ratio: number;
  ratioText: Text;
  holds: boolean;
  layer: number | null;
  forces: Text;
  values: Text[];
  /** Demand and resistance, or neither. */
  sides: Text[];
}

export interface Layer {
  material: Text;
  isTimber: boolean;
  isPanel: boolean;
  /** The fasteners run along its grain. */
  isEndGrain: boolean;
  /** As far as the fasteners reach, and what lies beyond their points. */
  thickness: number;
  beyond: number;
  /** Of the grain, in degrees. */
  direction: number;
  /** Ahead, behind, left and right of each fastener; null where unknown or endless. */
  clearances: (number | null)[];
  /** The least a1 to a4. */
  spacings: (number | null)[];
}

export interface Shortfall {
  layer: number;
  line: [number, number, number, number];
  label: Text;
}

export interface YieldModel {
  formulas: Text[];
  values: Text[];
  capacities: Text[];
  modes: { letter: string; governs: boolean; capacity: number; amount: Text; formula: Text }[];
}

export interface Step {
  angle: number;
  faceAngle: number;
  strutDepth: number;
  beamDepth: number;
  /** The depth and the heel of each. */
  teeth: number[];
}

export interface Joint {
  diameter: number;
  hasHeads: boolean;
  /** Of inclined screws, in degrees: the direction from head to point, and their angle to the normal. */
  lean: number | null;
  inclination: number;
  step?: Step;
  loadedLayer: number;
  /** x and y of each fastener. */
  positions: number[];
  layers: Layer[];
  shortfalls: Shortfall[];
  yield?: YieldModel;
}

export interface Charring {
  section: [width: number, depth: number];
  isRound: boolean;
  /** The load in fire, as a share of the resistance at the start. */
  load: number;
  /** For each time: minutes, the share of the resistance left, and the loss at the top, bottom, left and right. */
  curve: number[];
}

/** In kN and kN·m. */
export interface LoadPath {
  length: number;
  /** From, to and load of each. */
  strips: number[];
  /** Position and load of each. */
  carries: number[];
  supports: number[];
  /** For each position: it, and the least and most N, Vz and My. */
  envelope: number[];
  /** Kind, position, G, Q and S of each support. */
  supportTexts: Text[];
  loadTexts: Text[];
}

export interface Part {
  title: Text;
  text: Text;
  bullets: Text[];
  values: Text[];
  figures: { title: Text; caption: Text; svg: Text }[];
  table: { cells: Text[] }[];
  checks: Check[];
}

export interface Document {
  status: Status | null;
  /** Label, value and note of each. */
  headlines: Text[];
  reasons: Text[];
  parts: Part[];
}

export interface Sheet {
  kind: Text;
  status: Status;
  /** For each palette. */
  bands: number[];
  utilization: number | null;
  fireUtilization: number | null;
  fireResistance: number | null;
  fireRequired: number | null;
  /** The fire rating rests on an assumed load. */
  assumed: boolean;
  utilizationText: Text;
  fireUtilizationText: Text;
  governing: Text;
  /** Where the forces came from, unless from the user. */
  source: Text;
  fireLine: Text;
  fireMethod: Text;
  /** Label, value and source of each. */
  inputs: Text[];
  reasons: Text[];
  suggestions: Text[];
  assumptions: Text[];
  checks: Check[];
  /** What ends the fire resistance, if anything does. */
  limit: Check[];
  resistances?: Text[];
  charring?: Charring;
  joint?: Joint;
  path?: LoadPath;
  /** What follows the checks. */
  parts: Part[];
}

export interface Row {
  key: string;
  name: string;
  storey: Text;
  sheet: number;
  /** Equal for identical elements. */
  group: number;
  /** The rows of the members that it joins. */
  members: number[];
  centre?: Triple;
  axis?: Triple;
  /** For a member with a load path: its start, axis and up, and each support's place and row, or else name. */
  frame?: number[];
  supports?: { point: Triple; row: number; name: Text }[];
}

/** Members, connections, or whatever else has a presenter. */
export interface ElementKind {
  key: string;
  /** As in "Members". */
  heading: string;
}

export interface PackedScene {
  sizes: string;
  points: string;
  triangles: string;
  items: string;
  matrices: string;
}

interface Data {
  title: string;
  subtitle: string;
  palettes: Palette[];
  sheets: Sheet[];
  rows: Row[];
  texts: string[];
  kinds?: ElementKind[];
  /** Indices into `kinds`. */
  kindOfRow?: number[];
  forces?: string[];
  missing?: string[];
  leftOut?: string[];
  warnings?: string[];
  scene?: PackedScene;
  document?: Document;
}

export interface Report extends Data {
  /** Empty in the page of one calculation. */
  kinds: ElementKind[];
  kindOf(row: number): ElementKind;
  text(index: Text): string;
  row(index: number): Row;
  sheetOf(row: number): Sheet;
  /** 0xRRGGBB. */
  colourOf(row: number, palette: number): number;
}

/** An item that the data promises to be there. */
export function at<T>(list: ArrayLike<T>, index: number): T {
  const item = list[index];
  if (item === undefined) throw new RangeError(`The report's data lacks item ${index}.`);
  return item;
}

export function chunks<T>(list: T[], size: number): T[][] {
  return Array.from({ length: list.length / size }, (_, i) => list.slice(i * size, (i + 1) * size));
}

export function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

export async function readReport(): Promise<Report> {
  const holder = document.getElementById("data") as HTMLScriptElement;
  const json = holder.type.endsWith("gzip")
    ? await new Response(new Blob([bytesOf(holder.text)]).stream().pipeThrough(new DecompressionStream("gzip"))).text()
    : holder.text;
  const data = JSON.parse(json) as Data;
  const sheetOf = (row: number): Sheet => at(data.sheets, at(data.rows, row).sheet);
  const { kinds = [], kindOfRow = [] } = data;
  return {
    ...data,
    kinds,
    kindOf: (row) => at(kinds, at(kindOfRow, row)),
    sheetOf,
    text: (index) => at(data.texts, index),
    row: (index) => at(data.rows, index),
    colourOf: (row, palette) => at(at(data.palettes, palette).colours, at(sheetOf(row).bands, palette)),
  };
}
