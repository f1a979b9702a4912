import { signal } from "@preact/signals";
import { recall, remember } from "../ui/storage.ts";
import { cleanName } from "./person.ts";

const TREES = ("Alder Aspen Beech Birch Cedar Cypress Elm Fir Ginkgo Hazel Juniper Larch Linden " +
  "Maple Oak Olive Pine Poplar Rowan Sequoia Spruce Sycamore Walnut Willow").split(" ");

/** What others call this person. Until they say, it is the name of a tree. */
export const ownName = signal(
  cleanName(recall("name")) || TREES[Math.floor(Math.random() * TREES.length)],
);
remember("name", ownName.value);

/** Takes another tree's name for this visit, if the present one is a tree's and is taken. */
export function avoidNames(taken: string[]): void {
  if (!TREES.includes(ownName.value) || !taken.includes(ownName.value)) return;
  ownName.value = TREES.find((name) => !taken.includes(name)) ?? ownName.value;
}

export function setOwnName(name: string): void {
  ownName.value = cleanName(name) || ownName.value;
  remember("name", ownName.value);
}
