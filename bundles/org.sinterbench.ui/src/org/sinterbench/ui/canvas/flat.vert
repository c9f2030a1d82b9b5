uniform mat4 toClip;
uniform float size;
in vec3 position;

void main() {
    gl_Position = toClip * vec4(position, 1.0);
    gl_PointSize = size;
}
