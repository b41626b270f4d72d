// All the operations, by name.

import type { Context } from "../context.ts";
import { arrayOperations } from "./arrays.ts";
import { attributeOperations } from "./attributes.ts";
import { drawingOperations } from "./drawing.ts";
import { lightingOperations } from "./lighting.ts";
import { listOperations } from "./lists.ts";
import { matrixOperations } from "./matrices.ts";
import type { Operations } from "./operation.ts";
import { queryOperations } from "./queries.ts";
import { settingOperations } from "./settings.ts";
import { textureOperations } from "./textures.ts";

export function operationsOn(context: Context): Required<Operations> {
  const groups = [
    arrayOperations,
    attributeOperations,
    drawingOperations,
    lightingOperations,
    listOperations,
    matrixOperations,
    queryOperations,
    settingOperations,
    textureOperations,
  ].map((group) => group(context));
  return {
    recorded: Object.assign({}, ...groups.map(({ recorded }) => recorded)),
    immediate: Object.assign({}, ...groups.map(({ immediate }) => immediate)),
  };
}
