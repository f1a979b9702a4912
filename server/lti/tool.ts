import type { Desks } from "../classes/desks.ts";
import type { Arrival } from "../lti_protocol.ts";
import type { Node } from "../rooms/node.ts";
import type { Rooms } from "../rooms/rooms.ts";
import { enterActivity } from "./activities.ts";
import type { Launch } from "./claims.ts";
import { Gradebook } from "./gradebook.ts";
import { Launches } from "./launches.ts";
import { Seating } from "./seating.ts";
import { Tickets } from "./tickets.ts";
import { ToolKey } from "./tool_key.ts";

/** One node's parts of the LTI 1.3 tool. */
export class Tool {
  readonly key: ToolKey;
  readonly tickets: Tickets;
  readonly launches: Launches;
  readonly seating: Seating;
  readonly gradebook: Gradebook;

  constructor(private readonly node: Node, rooms: Rooms, desks: Desks) {
    const { platforms } = node.store.lti;
    this.key = new ToolKey(platforms);
    this.tickets = new Tickets(node.store);
    this.launches = new Launches(platforms, this.tickets);
    this.seating = new Seating(node, rooms);
    this.gradebook = new Gradebook(node, desks, this.key);
  }

  /** Gives the person of a finished launch what their role in the course allows. */
  async admit(launch: Launch): Promise<Arrival> {
    if (launch.as === "author") {
      const { returnUrl, userId: _, ...author } = launch;
      return { as: "author", ticket: await this.tickets.issue("author", author), returnUrl };
    }
    const { id: classId, staffKey } = await enterActivity(this.node.store, launch);
    if (launch.as === "teacher") return { as: "teacher", classId, staffKey };
    const { userId, name } = launch;
    return {
      as: "student",
      ticket: await this.tickets.issue("student", { classId, userId, name }),
    };
  }
}
