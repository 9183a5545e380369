// What a claim stands at, where a bordereau has last period's figures and the movements beside the balances.
import { MOVEMENT, PREVIOUS } from "../outline/vocabulary";
import type { Column } from "./columns";

const isMovement = ({ heading }: Column) => MOVEMENT.test(heading.words);
const isPrevious = (column: Column) => PREVIOUS.test(column.heading.words) && !isMovement(column);

/** Of columns that measure one thing: the current ones, or else the previous ones with their movements. */
export function balanceAmong(columns: readonly Column[], best: (some: readonly Column[]) => Column[]): Column[] {
  const [previous, movements] = [columns.filter(isPrevious), columns.filter(isMovement)];
  const isRolled = previous.length > 0 && movements.length > 0 && previous.length + movements.length === columns.length;
  return isRolled ? [...best(previous), ...best(movements)] : best(columns);
}

/** Whether they are one balance, or a previous one with its movement. */
export function isOneBalance(columns: readonly Column[]): boolean {
  return columns.length === 1 || (columns.length === 2 && columns.some(isPrevious) && columns.some(isMovement));
}
