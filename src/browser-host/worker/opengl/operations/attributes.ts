// Saving and restoring groups of settings.

import { GL } from "../../../../opengl/constants.ts";
import type { Context } from "../context.ts";
import { GlError } from "../errors.ts";
import type { Command } from "../lists.ts";
import type { Operations } from "./operation.ts";

export const ATTRIBUTE_DEPTH = 16;

/** Holds the commands that put settings back. */
class RestoreStack {
  private readonly restores: Command[] = [];

  push(restore: Command): void {
    if (this.restores.length === ATTRIBUTE_DEPTH) throw new GlError(GL.STACK_OVERFLOW);
    this.restores.push(restore);
  }

  pop(): void {
    if (this.restores.length === 0) throw new GlError(GL.STACK_UNDERFLOW);
    this.restores.pop()!();
  }
}

export function attributeOperations(context: Context): Operations {
  const { settings, vertices } = context;
  const [serverStack, clientStack] = [new RestoreStack(), new RestoreStack()];
  return {
    recorded: {
      glPushAttrib(groups) {
        context.settleMaterials();
        const saved = settings.select(groups);
        const restoreCurrent = groups & GL.CURRENT_BIT ? vertices.saveCurrent() : undefined;
        serverStack.push(() => {
          context.settleMaterials();
          settings.setAll(saved);
          restoreCurrent?.();
        });
      },
      glPopAttrib: () => serverStack.pop(),
    },
    immediate: {
      glPushClientAttrib(groups) {
        const { arrays, storage } = context;
        clientStack.push(() => {
          if (groups & GL.CLIENT_VERTEX_ARRAY_BIT) context.arrays = arrays;
          if (groups & GL.CLIENT_PIXEL_STORE_BIT) context.storage = storage;
        });
      },
      glPopClientAttrib: () => clientStack.pop(),
    },
  };
}
