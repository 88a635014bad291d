import { DataTexture, DoubleSide, ShaderMaterial } from "three";
import { Role } from "./scene";

/** How an element shows. */
export enum Look {
  FilteredOut,
  SeeThrough,
  Tinted,
  Solid,
}

/** Each object is drawn once for every pass, and an element takes part in those that suit its look. */
export enum Pass {
  Shadow,
  Solid,
  Edges,
  Glass,
  Pick,
}

const ROW = 1024;

const VERTEX = `
  uniform sampler2D paint;
  uniform float ground;
  attribute float element;
  #ifdef INSTANCED
    attribute vec3 axisX, axisY, axisZ, origin;
  #endif
  varying vec3 seen;
  flat varying vec4 colour;

  void main() {
    vec3 place = position;
    #ifdef INSTANCED
      place = mat3(axisX, axisY, axisZ) * place + origin;
    #endif
    int index = max(0, int(element + 0.5));
    vec4 stored = ROLE == ${Role.Context} ? vec4(0.55, 0.58, 0.62, 0.0)
      : texelFetch(paint, ivec2(index % ${ROW}, index / ${ROW}), 0);
    int look = int(stored.a * 255.0 + 0.5);
    bool solid = look == ${Look.Solid};
    float opacity = ROLE == ${Role.Context} ? 0.055
      : look == ${Look.Tinted} ? 0.17 : look == ${Look.SeeThrough} ? 0.06 : 0.025;
    colour = vec4(ROLE == ${Role.Plate} ? mix(stored.rgb, vec3(0.62, 0.65, 0.68), 0.72) : stored.rgb, 1.0);
    bool shows = solid;
    #if PASS == ${Pass.Shadow}
      place = vec3(place.xy + (place.z - ground) * vec2(0.22, 0.3), ground);
      colour.rgb = vec3(0.905, 0.9, 0.885);
    #elif PASS == ${Pass.Edges}
      shows = true;
      colour = vec4(colour.rgb * 0.45, solid ? 0.38 : ROLE == ${Role.Context} ? 0.11 : opacity * 2.8);
    #elif PASS == ${Pass.Glass}
      shows = !solid;
      colour.a = opacity;
    #elif PASS == ${Pass.Pick}
      shows = look != ${Look.FilteredOut};
      colour = vec4((ivec3(index + 1) >> ivec3(16, 8, 0)) & 255, 255) / 255.0;
    #endif
    seen = (viewMatrix * vec4(place, 1.0)).xyz;
    gl_Position = shows ? projectionMatrix * vec4(seen, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
    #if PASS == ${Pass.Pick}
      // What is solid is picked through what is not.
      gl_Position.z = (gl_Position.z + (solid ? -gl_Position.w : gl_Position.w)) / 2.0;
    #endif
  }`;

const FRAGMENT = `
  varying vec3 seen;
  flat varying vec4 colour;

  void main() {
    gl_FragColor = colour;
    #if PASS == ${Pass.Solid} || PASS == ${Pass.Glass}
      vec3 facing = normalize(cross(dFdx(seen), dFdy(seen)));
      float sky = dot(facing, viewMatrix[2].xyz), lamp = dot(facing, normalize(vec3(-0.6, 0.3, 0.75)));
      gl_FragColor.rgb *= 0.84 + 0.12 * sky + 0.14 * lamp;
    #endif
  }`;

/** Every element's colour and look in one texture, so that a change touches no geometry. */
export class Paint {
  private readonly texels: Uint8Array;
  private readonly texture: DataTexture;
  private readonly materials = new Map<string, ShaderMaterial>();

  /** @param ground The level that shadows fall on. */
  constructor(
    elements: number,
    private readonly ground: number,
  ) {
    const rows = Math.floor(elements / ROW) + 1;
    this.texels = new Uint8Array(4 * ROW * rows);
    this.texture = new DataTexture(this.texels, ROW, rows);
  }

  set(element: number, colour: number, look: Look): void {
    this.texels.set([colour >> 16, (colour >> 8) & 255, colour & 255, look], 4 * element);
    this.texture.needsUpdate = true;
  }

  material(role: Role, pass: Pass, isInstanced: boolean): ShaderMaterial {
    const key = [role, pass, isInstanced].join();
    const blends = pass === Pass.Edges || pass === Pass.Glass;
    const material =
      this.materials.get(key) ??
      new ShaderMaterial({
        vertexShader: VERTEX,
        fragmentShader: FRAGMENT,
        defines: { ROLE: role, PASS: pass, INSTANCED: isInstanced },
        uniforms: { paint: { value: this.texture }, ground: { value: this.ground } },
        side: DoubleSide,
        transparent: blends,
        depthWrite: !blends && pass !== Pass.Shadow,
        // Faces step back from their edges, and the context from the timber that lies flush with it.
        polygonOffset: true,
        polygonOffsetFactor: role === Role.Context ? 3 : role === Role.Member ? 1.5 : 1,
        polygonOffsetUnits: role === Role.Context ? 6 : role === Role.Member ? 3 : 1,
      });
    this.materials.set(key, material);
    return material;
  }
}
