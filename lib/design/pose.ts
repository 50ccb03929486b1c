import {
  compose,
  IDENTITY,
  MIRROR_X,
  mirrors,
  normalizeDegrees,
  type Point,
  rotation,
  type Transform,
  transformAngle,
  transformPoint,
  translation,
} from "../geometry/transform.ts";

/** Where something lies: mirrored left to right if it is on the back, then turned, then moved. */
export interface Pose extends Point {
  readonly rotation: number;
  readonly mirrored: boolean;
}

/** Gives the transform from a thing's own coordinates to the board's. */
export function poseTransform(pose: Pose): Transform {
  const mirror = pose.mirrored ? MIRROR_X : IDENTITY;
  return compose(mirror, rotation(pose.rotation), translation(pose.x, pose.y));
}

/** Gives the pose of something after a transform. */
export function transformPose(pose: Pose, t: Transform): Pose {
  return {
    ...transformPoint(t, pose.x, pose.y),
    // Mirroring left to right leaves "up" alone, so follow that direction.
    rotation: normalizeDegrees(transformAngle(t, pose.rotation + 90) - 90),
    mirrored: pose.mirrored !== mirrors(t),
  };
}
