// Masonry's trim and a ramp's treads. src/export/picture/stonework.ts repeats them.

// The brightness of a wall's face: a pale band crowns each layer, and shades the course below.
float cornice(float height) {
  float below = 128.0 - mod(height - 0.5, 128.0);
  return below < COURSE * 0.5 ? DRESSED : min(1.0, gained(CORNICE_SHADE, below));
}

// Worn treads follow a ramp's contours; it darkens toward its foot and flanks. `blur` is the rise across a pixel.
vec3 rampTint(float share, float height, float grain, float blur) {
  float climb = fract(height / 128.0);
  float within = min(min(climb, 1.0 - climb) * 14.0, 1.0) * min(share * 2.5, 1.0);
  float phase = fract(climb * TREADS_A_LAYER + grain);
  float tread = max(1.0 - phase * 9.0, min(phase * 3.2 - 0.36, 1.5 - phase * 0.5)) - 0.84;
  float worn = share * share;
  float tone = gained(RAMP_TONE.xy, climb) + worn * gained(RAMP_TONE.zw, tread * clamp(1.4 - blur * 0.17, 0.0, 1.0));
  return mix(vec3(1.0), tone * vec3(1.0 + worn * 0.05, 1.0, 1.0), within);
}
