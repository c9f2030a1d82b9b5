uniform vec4 color;
uniform bool isDot;
out vec4 fragment;

void main() {
    if (isDot && length(gl_PointCoord - 0.5) > 0.5) {
        discard;
    }
    fragment = color;
}
