/**
 * The key under which a scene shows its transforms to the rest of this package. It is a registered symbol because
 * each CommonJS entry is a bundle with its own copy of this module.
 */
export const WORLD: unique symbol = Symbol.for("holdfast.scene.world");
