/**
 * Pegboard: circuit boards, panels and CAM jobs as TypeScript files.
 *
 * @module
 */

export { PegboardError, type Problem } from "./lib/base/problem.ts";
export type { Flash, Graphic, Instance, Region, Stroke } from "./lib/artwork/graphic.ts";
export type { DrillHole, DrillSlot, Layer, Role, Side } from "./lib/artwork/layer.ts";
export type { RuleName, Rules } from "./lib/artwork/rules.ts";
export type { Shape } from "./lib/artwork/shape.ts";
export type { LayerSource } from "./lib/artwork/source.ts";
export type {
  PanelFacts,
  Placement,
  Specification,
  Stack,
  TestPoint,
} from "./lib/artwork/stack.ts";
export type { Color, Rgb } from "./lib/base/color.ts";
export type { Point } from "./lib/geometry/transform.ts";
export type { Unit } from "./lib/geometry/units.ts";

export { Board } from "./lib/design/board.ts";
export type { BoardOptions } from "./lib/design/board-options.ts";
export type { Defaults } from "./lib/design/defaults.ts";
export type { Fill } from "./lib/design/fill.ts";
export type { Grid } from "./lib/design/grid.ts";
export type { Group, GroupPlace } from "./lib/design/group.ts";
export type { Hole, HoleOptions, ViaOptions } from "./lib/design/hole.ts";
export type { Keepout, KeepoutOptions } from "./lib/design/keepout.ts";
export type { Label } from "./lib/design/label.ts";
export type { CopperLayerName, LayerName } from "./lib/design/layer-name.ts";
export type { PinLike } from "./lib/design/lookup.ts";
export type { Contours, Outline } from "./lib/design/outline.ts";
export type { Pad } from "./lib/design/pad.ts";
export type { PadDefinition, PadShape } from "./lib/design/pad-spec.ts";
export type { Part, PartOptions } from "./lib/design/part.ts";
export {
  type FigureDefinition,
  type LabelDefinition,
  type Mount,
  PartType,
  type PartTypeDefinition,
} from "./lib/design/part-type.ts";
export type { Peg } from "./lib/design/peg.ts";
export type { PegWeb } from "./lib/design/peg-web.ts";
export type { Pen } from "./lib/design/pen.ts";
export type { Pin } from "./lib/design/pin.ts";
export type { PinDefinition, PinPurpose, SlotDefinition } from "./lib/design/pin-spec.ts";
export type { Pour } from "./lib/design/pour.ts";
export type {
  HatchOptions,
  PourOptions,
  StitchOptions,
  ThermalOptions,
} from "./lib/design/pour-options.ts";
export type { Route, RouteOptions } from "./lib/design/route.ts";
export type { Bend, RouteEnd, Waypoint } from "./lib/design/route-plan.ts";
export type { DesignRules } from "./lib/design/rules.ts";
export type { WaiverOptions } from "./lib/design/rules-waiver.ts";
export type { PointLike } from "./lib/design/scale.ts";
export type { Selection } from "./lib/design/selection.ts";
export type { Signal } from "./lib/design/signal.ts";
export type { Item } from "./lib/design/state.ts";
export type { Text, TextOptions } from "./lib/design/text.ts";
export type { Trace } from "./lib/design/trace.ts";
export type { UserAttributes } from "./lib/design/user-attributes.ts";
export type { CurvedVertex, Vertex } from "./lib/design/vertices.ts";
export type { LayerView, Showable, View, ViewColors } from "./lib/design/view.ts";
export type { Overlay, OverlayName, ViewLayer } from "./lib/design/look/overlay.ts";
export type { Palette, PaletteName } from "./lib/design/look/palette.ts";
export type { FillPattern } from "./lib/artwork/view-spec.ts";
export type { Editor } from "./lib/design/edit/editor.ts";
export type { ConnectOptions } from "./lib/design/edit/connect.ts";
export type { Pickable, PickType } from "./lib/design/edit/pick.ts";
export type { SliceOptions } from "./lib/design/edit/slice.ts";
export type { SplitOptions } from "./lib/design/edit/split.ts";
export type { WireBend } from "./lib/design/edit/wire-bend.ts";
export * as footprints from "./lib/footprints/index.ts";
export type { OutputKind } from "./lib/fab/save/output-kinds.ts";
export {
  type SavedFile,
  type SavedFiles,
  type SaveOptions,
  saveStack,
} from "./lib/fab/save-stack.ts";
export { dialog, scriptDirectory, scriptFile, sleep } from "./lib/runner/script-functions.ts";
export { type Airwire, findAirwires } from "./lib/fab/airwires.ts";
export { saveViewPdf } from "./lib/fab/save-view.ts";
export { type CheckOptions, checkStack, type RuleOptions } from "./lib/fab/check-stack.ts";
export type { CheckFinding, CheckReport } from "./lib/check/check-report.ts";
export { netlistOf, simulate, simulateNetlist } from "./lib/fab/simulate.ts";
export type { SimSetup } from "./lib/design/sim/setup.ts";
export type * from "./lib/design/sim/types.ts";
export type { SimResult } from "./lib/sim/result.ts";
export type { SimOptions, SimVector } from "./lib/sim/types.ts";
export { toStack } from "./lib/fab/to-stack.ts";
export { type OpenOptions, openStack } from "./lib/fab/open-stack.ts";
export {
  type ApertureInfo,
  type BoardInfo,
  type BoundsMm,
  type LayerInfo,
  type StackInfo,
  stackInfo,
  type ToolInfo,
} from "./lib/fab/stack-info.ts";
export { openBoard } from "./lib/fab/open-board.ts";
export { runEagle, runEagleFile } from "./lib/fab/run-eagle.ts";
export { openLibrary } from "./lib/fab/open-library.ts";
export type { Library } from "./lib/fab/library/library.ts";
export { saveBoard, type SavedBoard } from "./lib/fab/save-board.ts";
export { loadOsmond } from "./lib/formats/osmond/load-osmond.ts";
export { type RenderedPicture, type RenderOptions, renderStack } from "./lib/fab/render-stack.ts";
export type { PictureFormat } from "./lib/render/render-scene.ts";
export { type PrintedPdf, printPdf } from "./lib/fab/print-pdf.ts";
export type { PrintOptions } from "./lib/fab/print/print-options.ts";
export type { PaperName } from "./lib/fab/print/paper-sizes.ts";
export { type TransformOptions, transformStack } from "./lib/fab/transform-stack.ts";
export { type MergeOptions, mergeStacks } from "./lib/fab/merge-stacks.ts";
export {
  type DiffAmounts,
  type DiffHole,
  type DiffOptions,
  type DiffPlace,
  diffStacks,
  type HoleDiff,
  type LayerDiff,
  type StackDiff,
} from "./lib/fab/diff-stacks.ts";
export type { HoleChangeKind } from "./lib/check/diff/holes.ts";
export type { FileUnit } from "./lib/artwork/writable-length.ts";
export { loadPolygons } from "./lib/fab/load-polygons.ts";
export type { Polygons } from "./lib/fab/polygons/polygons.ts";
export type * from "./lib/fab/polygons/types.ts";
export type { FillRule, JoinStyle } from "./lib/geometry/clipper.ts";
export { type PanelBoard, panelize } from "./lib/fab/panelize.ts";
export type { PanelOptions } from "./lib/panel/options.ts";
export type { BackboneOptions, LayoutOptions } from "./lib/panel/layout/options.ts";
export type { BoardPlace } from "./lib/panel/layout/orders.ts";
export type {
  CutOptions,
  FrameOptions,
  SubstrateOptions,
  TabOptions,
} from "./lib/panel/substrate/options.ts";
export type {
  FiducialOptions,
  RailFillOptions,
  RailOptions,
  RailTextOptions,
  ToolingOptions,
} from "./lib/panel/rails/options.ts";
export {
  type EachContext,
  type RunContext,
  type Task,
  task,
  type TaskOptions,
} from "./lib/runner/tasks/task.ts";
