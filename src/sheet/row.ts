import { InputError } from "../core/errors.ts";
import type { DecimalMark } from "../core/numeral.ts";
import { quote } from "../core/prose.ts";
import { nameSchema, type TransmitterInput } from "../core/request.ts";
import { type PowerKind, powerKindOf } from "../core/source.ts";
import { DBM, toDb } from "../core/units.ts";
import { validate } from "../core/validate.ts";
import { settingsFrom, transmitterFrom } from "../text/assemble.ts";
import { type Fact, type FactOf, only } from "../text/facts.ts";
import { factsInCell, holdsTarget } from "./cells.ts";
import { type Cell, saysNothing, textOf } from "./grid.ts";
import { type Column, hasRole, POWER_ROLES } from "./header.ts";
import type { Role } from "./headings.ts";

export interface RowFault {
  column: Column;
  message: string;
}

export interface ReadRow {
  /** Undefined if the row has a fault. */
  transmitter: TransmitterInput | undefined;
  distance: { cm: number; column: Column } | undefined;
  /** A radiated power that stood beside the power that was used. */
  stated: { kind: PowerKind; dbm: number } | undefined;
  /** Several conducted powers were given, and the highest was taken. */
  tookHighest: boolean;
  faults: RowFault[];
}

const dbmOf = ({ unit, value }: FactOf<"power">): number =>
  unit.logarithmic ? unit.toBase(value) : toDb(unit.toBase(value));

/** Facts by the role of their column. */
type Found = Map<Role, Fact[]>;

function readCells(
  cells: readonly Cell[],
  columns: readonly Column[],
  mark: DecimalMark | null,
  faults: RowFault[],
): Found {
  const found: Found = new Map();
  for (const column of columns) {
    const cell = cells[column.index];
    if (!column.meaning || cell === undefined || saysNothing(cell)) continue;
    const { unit } = column.meaning;
    const role = column.meaning.role === "tuneUp" && holdsTarget(cell) ? "target" : column.meaning.role;
    if (role === "name" || role === "radio" || role === "otherDistance") continue;
    try {
      const own =
        role === "correlated"
          ? [yesOrNo(cell)]
          : factsInCell(cell, role, role === column.meaning.role ? unit : DBM, mark);
      // Columns of one role restate one value, so this also checks them against each other.
      const facts = [...(found.get(role) ?? []), ...own];
      settingsFrom(facts);
      transmitterFrom(facts);
      found.set(role, facts);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push({ column, message: error.reason });
    }
  }
  return found;
}

function yesOrNo(cell: Cell): Fact {
  const piece = textOf(cell);
  const value = /^(y|yes|true|1|correlated)$/i.test(piece);
  if (value || /^(n|no|false|0|uncorrelated)$/i.test(piece)) return { field: "correlated", value, piece };
  throw new InputError("bad-value", `${quote(piece)} is not yes or no.`);
}

/**
 * The facts of power and tune-up to evaluate. Of a measured, a target and a maximum tune-up power, the highest
 * counts; the last already holds its tolerance.
 */
function choosePower(found: Found): { facts: Fact[]; role: Role; several: boolean } | undefined {
  const tolerance = found.get("tuneUp") ?? [];
  const candidates = POWER_ROLES.flatMap((role) => {
    const own = found.get(role) ?? [];
    const power = only(own, "power");
    if (!power) return [];
    // Beside a target, a measured power is a check on it and not the base of the tolerance.
    const facts = role === "ceiling" || (role === "conducted" && found.has("target")) ? own : [...own, ...tolerance];
    const kind: Fact[] = role === "erp" || role === "eirp" ? [{ field: "kind", value: role, piece: role }] : [];
    return [{ role, facts: [...facts, ...kind], topDbm: dbmOf(power) + (only(facts, "tuneUp")?.value ?? 0) }];
  });
  const conducted = candidates.filter(({ role }) => role === "conducted" || role === "target" || role === "ceiling");
  const radiated = candidates.filter((candidate) => !conducted.includes(candidate));
  if (radiated[0] && (conducted.length === 0 || !found.has("gain"))) return { ...radiated[0], several: false };
  const highest = conducted.find(({ topDbm }) => conducted.every((other) => other.topDbm <= topDbm + 1e-9));
  return highest && { ...highest, several: conducted.length > 1 };
}

function namesIn(
  cells: readonly Cell[],
  columns: readonly Column[],
  role: Role,
  faults: RowFault[],
): string | undefined {
  const own = columns.filter((column) => hasRole(column, role) && !saysNothing(cells[column.index]));
  if (!own[0]) return undefined;
  try {
    return validate(nameSchema, own.map(({ index }) => textOf(cells[index])).join(" "), "The name");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    faults.push({ column: own[0], message: error.reason });
    return undefined;
  }
}

export function readRow(cells: readonly Cell[], columns: readonly Column[], mark: DecimalMark | null): ReadRow {
  const faults: RowFault[] = [];
  const found = readCells(cells, columns, mark, faults);
  const [name, radio] = [namesIn(cells, columns, "name", faults), namesIn(cells, columns, "radio", faults)];
  const columnOf = (...roles: Role[]): Column | undefined => columns.find((column) => hasRole(column, ...roles));
  const fault = (message: string, ...roles: Role[]): void => {
    const column = columnOf(...roles) ?? columnOf(...POWER_ROLES);
    if (column && !faults.some((known) => hasRole(known.column, ...roles))) faults.push({ column, message });
  };

  let given: Partial<TransmitterInput> = {};
  let power: ReturnType<typeof choosePower>;
  try {
    power = choosePower(found);
    const rest = [...found].flatMap(([role, facts]) => (POWER_ROLES.includes(role) || role === "tuneUp" ? [] : facts));
    given = transmitterFrom([...rest, ...(power?.facts ?? [])]);
    if (!power) fault("The power is missing.", ...POWER_ROLES);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault(error.reason, "tuneUp");
  }
  const { frequencyMHz, gainDbi, fieldDbuVm, fieldDistanceM, ...others } = given;
  if (!found.has("frequency")) fault("The frequency is missing.", "frequency");
  if (!found.has("gain") && (power ? powerKindOf(given) === "conducted" : !columnOf("eirp", "erp", "field"))) {
    fault("The antenna gain is missing.", "gain");
  }
  if (fieldDbuVm !== undefined && fieldDistanceM === undefined) {
    fault("A field strength needs its measuring distance, as in 96.7 @3m.", "fieldDistance");
  }

  const [distanceCm, distanceColumn] = [settingsFrom(found.get("distance") ?? []).distanceCm, columnOf("distance")];
  const statedKind = (["eirp", "erp"] as const).find((kind) => kind !== power?.role && found.has(kind));
  const stated = statedKind && only(found.get(statedKind) ?? [], "power");
  return {
    transmitter:
      faults.length > 0 || frequencyMHz === undefined
        ? undefined
        : {
            ...(name && { name }),
            ...(radio && { radio }),
            frequencyMHz,
            ...(fieldDbuVm !== undefined && { fieldDbuVm, fieldDistanceM }),
            ...(gainDbi !== undefined && { gainDbi }),
            ...others,
          },
    distance: distanceCm !== undefined && distanceColumn ? { cm: distanceCm, column: distanceColumn } : undefined,
    stated: statedKind && stated && { kind: statedKind, dbm: dbmOf(stated) },
    tookHighest: power?.several ?? false,
    faults,
  };
}
