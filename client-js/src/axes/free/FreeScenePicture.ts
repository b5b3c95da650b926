// Computes the camera of a 3D scene without axes. Twin: FreeScenePicture.java.

import { Quaternion, Vector3 } from "three";
import type { FreeSceneNode, Vec3 } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { center, corners, height, tripleOf, width } from "../geometry";
import { placeHeading } from "../Labels";
import { perspective } from "../Projection";
import { IDENTITY } from "../Transform";

/** In data units, so that a viewer's camera holds still while the data grow. */
export interface FreeCamera {
  readonly target: Vector3;
  /** From the target to the eye. */
  readonly offset: Vector3;
}

/** The direction of the default eye, when z is up: that of a 3D box. */
const DEFAULT_SIDE = { x: -0.6, y: -0.7025, z: 0.3827 };
const Z_UP = new Vector3(0, 0, 1);
/** Arrowheads and the like reach a little beyond the data's sphere. */
const REACH = 1.5;

const vector = ({ x, y, z }: Vec3): Vector3 => new Vector3(x, y, z);

export function freeScenePicture(node: FreeSceneNode, { target, offset }: FreeCamera): AxisPicture {
  const { box, body, radius } = node;
  const { right, up, back } = basisOf(node, offset);
  const eye = target.clone().add(offset).sub(vector(node.center)).divideScalar(radius);
  const distance = offset.length() / radius;
  const near = Math.max(distance / 100, eye.dot(back) - REACH);
  const far = Math.max(1.001 * near, eye.dot(back) + REACH);
  const scale = focalLength(node) / distance;
  const row = (axis: Vector3) => [axis.x, axis.y, axis.z, -axis.dot(eye)];
  return {
    projection: {
      transform: IDENTITY,
      center: tripleOf(node.center),
      radius: [radius, radius, radius],
      half: [1, 1, 1],
      view: [...row(right), ...row(up), ...row(back), 0, 0, 0, 1],
      lens: perspective(distance, near, far, { x: scale, y: scale }, center(box)),
      solid: true,
      guard: [1e6, 1e6, 1e6],
      nearPlane: [-back.x, -back.y, -back.z, back.dot(eye) - near - 0.01 * Math.min(near, 1)],
      scissor: box,
    },
    decoration: {
      fills: [{ corners: corners(box), color: body.background }],
      behind: [],
      inFront: [],
      texts: placeHeading(body.heading, box, box.top),
    },
  };
}

/** Returns the camera that the program asks for. Without an eye, it steps back until the data's sphere fits. */
export function programCamera({ eye, lookAt, up, center, radius, fieldOfView }: FreeSceneNode): FreeCamera {
  const target = vector(lookAt);
  const given = eye && vector(eye).sub(target);
  if (given && given.length() > 0) return { target, offset: given };
  const side = vector(DEFAULT_SIDE).applyQuaternion(new Quaternion().setFromUnitVectors(Z_UP, vector(up).normalize()));
  return { target, offset: side.setLength((radius + target.distanceTo(vector(center))) / Math.sin(fieldOfView / 2)) };
}

export function basisOf(node: FreeSceneNode, offset: Vector3): Record<"right" | "up" | "back" | "zenith", Vector3> {
  const zenith = vector(node.up).normalize();
  const back = offset.clone().normalize();
  const right = zenith.clone().cross(back);
  // Looking straight down, any direction across will do.
  if (right.length() < 1e-9)
    right.copy(Math.abs(back.x) < 0.9 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0)).projectOnPlane(back);
  right.normalize();
  return { right, up: back.clone().cross(right), back, zenith };
}

/** In pixels. */
export function focalLength({ box, fieldOfView }: FreeSceneNode): number {
  return Math.min(width(box), height(box)) / 2 / Math.tan(fieldOfView / 2);
}
