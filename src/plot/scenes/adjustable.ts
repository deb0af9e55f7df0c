import type { Handle } from "../drawing.js";
import type { Scene } from "../scene.js";
import { type HandleLook, handleTrack } from "../tracks/handle.js";

/** The scene with a handle under its letters, for an option that it knows only as a number. */
export function withHandle(scene: Scene, handle: Handle, look: HandleLook): Scene {
  if (scene.ownHandle === handle.name) return scene;
  return {
    ...scene,
    anchor: scene.anchor ?? handle.value - 1,
    tracks(focus, isNarrow) {
      const tracks = scene.tracks(focus, isNarrow);
      const under = tracks.findIndex(({ kind }) => kind === "letters") + 1;
      return [...tracks.slice(0, under), handleTrack(handle, look), ...tracks.slice(under)];
    },
  };
}
