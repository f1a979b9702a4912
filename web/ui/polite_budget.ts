import { Budget, OutOfBudget } from "../../core/base/budget.ts";

const { scheduling } = navigator as { scheduling?: { isInputPending(): boolean } };

/** Whether this browser can tell a running script that a key or a click is waiting. */
export const CAN_GIVE_WAY = scheduling !== undefined;

const STEPS_PER_LOOK = 2048;

/** A budget that also ends as soon as the person at the keyboard wants the page back. */
export class PoliteBudget extends Budget {
  gaveWay = false;
  #stepsToLook = STEPS_PER_LOOK;

  override spend(steps = 1): void {
    if ((this.#stepsToLook -= steps) <= 0) {
      this.#stepsToLook = STEPS_PER_LOOK;
      this.gaveWay ||= scheduling?.isInputPending() ?? false;
    }
    if (this.gaveWay) throw new OutOfBudget("time");
    super.spend(steps);
  }
}
