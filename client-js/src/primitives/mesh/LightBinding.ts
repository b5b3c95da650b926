// A material and an axis's lights in world space, for `lit` in light.glsl.
import { Matrix4, Vector3 } from "three";
import { triple, tripleOf } from "../../axes/geometry";
import { type Projection, worldPerData } from "../../axes/Projection";
import type { Binding, Uniforms } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import type { Lamp, Lighting, Material, Vec3 } from "../../wire/protocol.generated";
import glsl from "./light.glsl";

/** Five texels, as light.glsl reads them. */
const FLOATS_PER_LAMP = 20;

export class LightBinding implements Binding {
  readonly glsl = glsl;
  readonly defines = { LIT: false, BACKLIT: false, LAMPS: 0 };
  private readonly lamps = new Texels("uLamps");
  private readonly vectors = new Float32Array(24);
  readonly uniforms: Uniforms = { ...this.lamps.uniforms, uLighting: { value: this.vectors } };

  sync(material: Material | undefined, lighting: Lighting | undefined, projection: Projection): void {
    this.defines.LIT = material !== undefined;
    this.defines.BACKLIT = (material?.backlight ?? 0) > 0;
    this.defines.LAMPS = 0;
    if (!material) return;
    const lamps = lighting?.lamps ?? [];
    const isAmbient = ({ beam }: Lamp) => beam.kind === "AmbientBeam";
    const key = lamps.find(({ beam }) => beam.kind === "ParallelBeam");
    const others = material.allLights ? lamps.filter((lamp) => lamp !== key && !isAmbient(lamp)) : [];
    const toWorld = new Matrix4().fromArray(projection.view).transpose().invert();
    const first = key ? packed(key, projection, toWorld) : [];
    this.vectors.set([
      ...triple((d) => lamps.filter(isAmbient).reduce((sum, { color }) => sum + tripleOf(color)[d], 0)),
      ...(key ? first.slice(0, 3) : [0, 0, 0]),
      ...(key ? first.slice(8, 11) : [0, 0, 1]),
      ...new Vector3().setFromMatrixPosition(toWorld).toArray(),
      ...tripleOf(material.diffuse),
      ...tripleOf(material.specular),
      ...[material.shininess, material.backlight, Number(material.twoSided)],
      ...worldPerData(projection).map((scale) => 1 / scale),
    ]);
    this.defines.LAMPS = others.length;
    if (others.length === 0) return;
    this.lamps.write("floats", others.length, FLOATS_PER_LAMP, { from: 0, to: others.length }, () => {
      for (const [i, lamp] of others.entries())
        this.lamps.floats.set(packed(lamp, projection, toWorld), i * FLOATS_PER_LAMP);
    });
  }
}

function packed({ color, beam }: Lamp, projection: Projection, eyeToWorld: Matrix4): number[] {
  const scales = worldPerData(projection);
  const stride = (vector: Vec3) => new Vector3(...triple((d) => tripleOf(vector)[d] * scales[d]));
  const place = (point: Vec3) => triple((d) => (tripleOf(point)[d] - projection.center[d]) * scales[d]);
  const head = (kind: number) => [...tripleOf(color), kind];
  switch (beam.kind) {
    case "AmbientBeam":
      return [];
    case "ParallelBeam": {
      const direction = new Vector3(...tripleOf(beam.direction));
      if (beam.followsCamera) direction.transformDirection(eyeToWorld);
      else direction.multiply(new Vector3(...scales.map(Math.sign))).normalize();
      return [...head(0), 0, 0, 0, 0, ...direction, 0];
    }
    case "PointBeam":
      return [...head(1), ...place(beam.position), beam.linear, 0, 0, 0, beam.quadratic];
    case "SpotBeam":
      return [
        ...head(2),
        ...place(beam.position),
        Math.cos(beam.outer),
        ...stride(beam.direction).normalize(),
        Math.cos(beam.inner),
      ];
    case "RectBeam":
      return [
        ...head(3),
        ...place(beam.position),
        0,
        ...stride(beam.direction).normalize(),
        0,
        ...stride(beam.across),
        0,
        ...stride(beam.up),
        0,
      ];
  }
}
