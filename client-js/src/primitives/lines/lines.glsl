// A line is a quad per segment, a little wider than the line so that its edges can be smoothed per pixel.
// Each end of a segment is one of three things:
// - MITERED: the quad stops on the corner's bisector, exactly where its neighbor's starts.
// - CAPPED: the quad runs on, and the cap is cut out per pixel.
// - ROUNDED or BEVELED: the quad runs on, the corner is cut out per pixel, and what lies beyond the bisector is left
//   to the neighbor.
// So no pixel near a corner is drawn twice, which would show in a translucent line.
const float MITERED = 0.0;
const float CAPPED = 1.0;
const float ROUNDED = 2.0;
const float BEVELED = 3.0;

// A line thinner than a pixel is drawn a pixel wide, and fainter.
float halfOf(float width) {
  return 0.5 * max(width, 1.0);
}
