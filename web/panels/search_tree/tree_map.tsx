import type { VNode } from "preact";
import { classes } from "../../ui/classes.ts";
import { Wide } from "../lesson.tsx";
import type { MapLayout, MapNode } from "../../engine/answers/search_tree/map_layout.ts";

/** The drawing's units in one em. */
const EM = 16;
const ROW = 36;
const RADIUS = 10.5;
/** Room on the left for the levels' numbers. */
const GUTTER = 38;

interface TreeMapProps {
  map: MapLayout;
  lastLevel: number;
  level: number;
  onChoose(level: number): void;
}

/** The shape of the search at a glance. The table under it says the same in words. */
export function TreeMap({ map, lastLevel, level, onChoose }: TreeMapProps): VNode {
  const { nodes, depth, ...layout } = map;
  const width = GUTTER + (layout.width + 1) * EM;
  return (
    <>
      <Wide label="The tree of prefixes">
        <svg
          class="search-map"
          aria-hidden="true"
          viewBox={`0 0 ${width} ${depth * ROW}`}
          font-size={EM}
          style={{ "--width": `${width / EM}rem` }}
        >
          {Array.from({ length: depth }, (_, at) => (
            <g
              key={at}
              class={classes("band", at === level && "chosen")}
              onClick={() => onChoose(at)}
            >
              <rect y={at * ROW + 1} width={width} height={ROW - 2} rx={5} />
              <text x={14} y={(at + 0.5) * ROW + 4}>{at}</text>
            </g>
          ))}
          {nodes.map((placed, i) => <Node key={i} {...placed} />)}
        </svg>
      </Wide>
      <p class="muted small">
        A bar closes a node with nothing left to expand; a filled node holds a meeting.
        {depth <= lastLevel && ` From level ${depth} on, the tree is too wide to draw.`}
      </p>
    </>
  );
}

function Node({ level, meets, closed, label, parentX, ...ems }: MapNode): VNode {
  const [x, width] = [GUTTER + ems.x * EM, ems.width * EM];
  const y = (level + 0.5) * ROW;
  return (
    <g class={classes("node", meets && "meets")}>
      {parentX !== null && (
        <path d={`M${GUTTER + parentX * EM} ${y - ROW + RADIUS}L${x} ${y - RADIUS}`} />
      )}
      <rect x={x - width / 2} y={y - RADIUS} width={width} height={2 * RADIUS} rx={RADIUS} />
      <text x={x} y={y + (label === "*" ? 8 : 4.5)}>{label}</text>
      {closed && <path class="bar" d={`M${x - 7} ${y + RADIUS + 3}h14`} />}
    </g>
  );
}
