import type { VNode } from "preact";
import type { PanelProps } from "../panel_props.ts";
import { ParserPanel } from "./parser_panel.tsx";

export default function LlPanel(props: PanelProps): VNode {
  return <ParserPanel {...props} method="ll1" />;
}
