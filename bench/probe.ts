/** What WebGL has been given. */
export interface Work {
  calls: number;
  triangles: number;
  /** Into buffers and textures. */
  bytes: number;
}

export interface Frame extends Work {
  /** From the start of its animation-frame callback to the end of the read-back. */
  time: number;
  /** The callback alone. */
  script: number;
  width: number;
  height: number;
}

export interface Probe {
  droppedAt: number;
  work: Work;
  /** The frames that are drawn while `during` runs, which sees them as they come. */
  framesOf(during: (frames: Frame[]) => Promise<unknown>): Promise<Frame[]>;
  /** Live WebGL objects by kind, and the bytes given to buffers, textures and render targets. */
  resources(): { counts: Record<string, number>; bytes: number };
  /** The most script time in one main-thread task of a span. Chromium reports no task under 50 ms. */
  longestTask(from: number, to: number): number;
}

declare global {
  interface Window {
    probe: Probe;
  }
}

/** Runs in both programs' pages before their own scripts, so it can use nothing from outside itself. */
export function installProbe(): void {
  type Gl = WebGL2RenderingContext;
  type Listener = (gl: Gl, values: never[], result: object) => void;
  function after(owner: object, name: string, listener: Listener): void {
    const methods = owner as Record<string, (...values: never[]) => object>;
    const original = methods[name];
    if (!original) return;
    methods[name] = function (this: Gl, ...values) {
      const result = original.apply(this, values);
      listener(this, values, result);
      return result;
    };
  }

  let context: Gl | undefined;
  const work: Work = { calls: 0, triangles: 0, bytes: 0 };
  /** Where each kind of draw has its number of vertices, and of instances. */
  const draws = { Arrays: [2], Elements: [1], ArraysInstanced: [2, 3], ElementsInstanced: [1, 4], RangeElements: [3] };
  function countDraws(owner: object, suffix: string): void {
    for (const [name, factors] of Object.entries(draws)) {
      after(owner, `draw${name}${suffix}`, (_, values) => {
        work.calls++;
        if (values[0] === WebGLRenderingContext.TRIANGLES)
          work.triangles += factors.reduce((product, at) => product * values[at], 1 / 3);
      });
    }
  }
  function countUpload(_: Gl, values: unknown[]): void {
    const at = values.findIndex((value) => ArrayBuffer.isView(value));
    const data = values[at] as Uint8Array | undefined;
    // An offset and a length may follow.
    if (data) work.bytes += ((values[at + 2] as number | undefined) || data.length) * data.BYTES_PER_ELEMENT;
  }
  for (const { prototype } of [WebGLRenderingContext, WebGL2RenderingContext]) {
    countDraws(prototype, '');
    for (const name of Object.keys(prototype))
      if (/^buffer(Sub)?Data|tex(Sub)?Image/i.test(name)) after(prototype, name, countUpload);
    after(prototype, 'getExtension', (gl, [name], extension) => {
      context ??= gl;
      if (name === 'ANGLE_instanced_arrays' && !Object.hasOwn(extension, 'drawArraysInstancedANGLE'))
        countDraws(extension, 'ANGLE');
    });
  }

  const gl2 = WebGL2RenderingContext.prototype;
  const live = new Map<object, { kind: string; bytes: number }>();
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Program', 'Framebuffer', 'Renderbuffer']) {
    after(gl2, `create${kind}`, (_gl, _values, made) => live.set(made, { kind, bytes: 0 }));
    after(gl2, `delete${kind}`, (_, [gone]) => live.delete(gone));
  }
  const bindings: Record<number, number> = {
    [gl2.ARRAY_BUFFER]: gl2.ARRAY_BUFFER_BINDING,
    [gl2.ELEMENT_ARRAY_BUFFER]: gl2.ELEMENT_ARRAY_BUFFER_BINDING,
    [gl2.UNIFORM_BUFFER]: gl2.UNIFORM_BUFFER_BINDING,
    [gl2.TEXTURE_2D]: gl2.TEXTURE_BINDING_2D,
    [gl2.TEXTURE_2D_ARRAY]: gl2.TEXTURE_BINDING_2D_ARRAY,
    [gl2.TEXTURE_3D]: gl2.TEXTURE_BINDING_3D,
    [gl2.RENDERBUFFER]: gl2.RENDERBUFFER_BINDING,
  };
  const setSize = (gl: Gl, target: number, bytes: number): void => {
    const entry = bindings[target] && live.get(gl.getParameter(bindings[target]));
    if (entry) entry.bytes = bytes;
  };
  after(gl2, 'bufferData', (gl, [target, data]: [number, number | ArrayBufferView] | never[]) => {
    setSize(gl, target, typeof data === 'number' ? data : data.byteLength);
  });
  const texelBytes: Record<number, number> = {
    [gl2.R8]: 1,
    [gl2.RG8]: 2,
    [gl2.RG32F]: 8,
    [gl2.RGBA16F]: 8,
    [gl2.RGBA32F]: 16,
  };
  for (const name of ['texStorage2D', 'texStorage3D']) {
    after(gl2, name, (gl, [target, levels, format, width, height, depth = 1]: number[]) => {
      setSize(gl, target, width * height * depth * (texelBytes[format] ?? 4) * (levels > 1 ? 4 / 3 : 1));
    });
  }
  // Render targets.
  after(gl2, 'texImage2D', (gl, [target, level, , width, height]: number[]) => {
    if (level === 0) setSize(gl, target, width * height * 4);
  });
  after(gl2, 'renderbufferStorage', (gl, [target, , width, height]: number[]) =>
    setSize(gl, target, width * height * 4),
  );
  after(gl2, 'renderbufferStorageMultisample', (gl, [target, samples, , width, height]: number[]) => {
    setSize(gl, target, width * height * samples * 4);
  });

  let frames: Frame[] | undefined;
  const finish = (gl: Gl): void => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  const request = window.requestAnimationFrame.bind(window);
  window.requestAnimationFrame = (callback) =>
    request((now) => {
      if (!frames || !context) return callback(now);
      // Earlier work, such as showing the last frame, is not this frame's.
      finish(context);
      const [start, before] = [performance.now(), { ...work }];
      callback(now);
      const script = performance.now() - start;
      const [calls, triangles, bytes] = (['calls', 'triangles', 'bytes'] as const).map(
        (key) => work[key] - before[key],
      );
      if (calls === 0) return;
      finish(context);
      const { drawingBufferWidth: width, drawingBufferHeight: height } = context;
      frames.push({ time: performance.now() - start, script, calls, triangles, bytes, width, height });
    });

  const tasks: PerformanceEntry[] = [];
  const scripts: PerformanceEntry[] = [];
  const record = (entries: (PerformanceEntry & { scripts?: PerformanceEntry[] })[]): void => {
    for (const entry of entries) {
      if (entry.scripts) scripts.push(...entry.scripts);
      else tasks.push(entry);
    }
  };
  const observer = new PerformanceObserver((list) => record(list.getEntries()));
  observer.observe({ entryTypes: ['longtask', 'long-animation-frame'] });
  const overlap = ({ startTime, duration }: PerformanceEntry, from: number, to: number): number =>
    Math.max(0, Math.min(startTime + duration, to) - Math.max(startTime, from));

  window.addEventListener('drop', () => (window.probe.droppedAt = performance.now()), { capture: true });
  window.probe = {
    droppedAt: NaN,
    work,
    async framesOf(during) {
      const own = (frames = []);
      await during(own);
      frames = undefined;
      return own;
    },
    resources() {
      const counts: Record<string, number> = {};
      for (const { kind } of live.values()) counts[kind] = (counts[kind] ?? 0) + 1;
      return { counts, bytes: [...live.values()].reduce((sum, { bytes }) => sum + bytes, 0) };
    },
    longestTask(from, to) {
      record(observer.takeRecords());
      const within = (entries: PerformanceEntry[]): PerformanceEntry[] =>
        entries.filter((entry) => overlap(entry, from, to) > 0);
      const scriptTimes = within(tasks).map(({ startTime, duration }) =>
        scripts.reduce((sum, script) => sum + overlap(script, startTime, startTime + duration), 0),
      );
      return Math.max(0, ...scriptTimes, ...within(scripts).map(({ duration }) => duration));
    },
  };
}
