import type { VNode } from "preact";
import type { PanelProps } from "../panel_props.ts";
import { lrMethodFor } from "./choices.ts";
import { ParserPanel } from "./parser_panel.tsx";

export default function LrPanel(props: PanelProps): VNode {
  return <ParserPanel {...props} method={lrMethodFor(props.grammar)} />;
}
