// Reads a side's trips off its table. A ball is as in `Side`: its round trip plus its shape.
import { LazyList } from "../../_kit/lazy_list.ts";
import type { IoBotSolution } from "../plan.ts";
import type { Side } from "../solve.ts";

export type Trip = IoBotSolution["trips"][number];

/** The second ball of a trip that has none. */
const NO_BALL = 0;

/** Walks the table back from the farthest ball, finding which choice gave each entry. */
export function tripsOn({ direction, balls, least }: Side, changeCost: number): LazyList<Trip> {
  const [far, near] = [new Uint32Array(balls.length), new Uint32Array(balls.length)];
  let trips = 0;
  for (let waiting = balls.length; waiting > 0;) {
    const power = least[waiting];
    const last = far[trips] = balls[--waiting];
    const withNeighbour = waiting > 0 &&
      power === least[waiting - 1] + powerOf(last, balls[waiting - 1], changeCost);
    if (withNeighbour) near[trips++] = balls[--waiting];
    else if (power === least[waiting] + powerOf(last, NO_BALL, changeCost)) near[trips++] = NO_BALL;
    else {
      // A balanced block: each ball shaped like its last opens a trip, and each other completes one.
      for (let opened = trips + 1; trips < opened;) {
        const ball = balls[--waiting];
        if (areAlike(last, ball)) far[opened++] = ball;
        else near[trips++] = ball;
      }
    }
  }
  return new LazyList(trips, (trip) => ({
    far: direction * (far[trip] >>> 1),
    near: near[trip] === NO_BALL ? null : direction * (near[trip] >>> 1),
    changesShape: areAlike(far[trip], near[trip]),
    power: powerOf(far[trip], near[trip], changeCost),
  }));
}

function areAlike(far: number, near: number): boolean {
  return near !== NO_BALL && (far & 1) === (near & 1);
}

function powerOf(far: number, near: number, changeCost: number): number {
  return (far & ~1) + (areAlike(far, near) ? changeCost : 0);
}
