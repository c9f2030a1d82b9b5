uniform mat4 toWorld;
uniform mat4 toView;
uniform mat4 projection;
uniform float sectionZ;
in vec3 position;
in float scalar;
out vec3 world;
out vec3 seen;
out float value;

void main() {
    world = (toWorld * vec4(position, 1.0)).xyz;
    seen = (toView * vec4(position, 1.0)).xyz;
    value = scalar;
    gl_Position = projection * vec4(seen, 1.0);
    gl_ClipDistance[0] = sectionZ - world.z;
}
