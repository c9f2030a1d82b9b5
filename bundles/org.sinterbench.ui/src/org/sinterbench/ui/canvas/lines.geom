// Widens each line to a strip: core OpenGL need not draw lines wider than a pixel.
layout(lines) in;
layout(triangle_strip, max_vertices = 4) out;
uniform vec4 viewport;
uniform float size;

void main() {
    vec2 along = (gl_in[1].gl_Position.xy - gl_in[0].gl_Position.xy) * viewport.zw;
    if (along == vec2(0.0)) {
        return;
    }
    vec4 side = vec4(normalize(vec2(-along.y, along.x)) * size / viewport.zw, 0.0, 0.0);
    for (int end = 0; end < 2; end++) {
        gl_Position = gl_in[end].gl_Position + side;
        EmitVertex();
        gl_Position = gl_in[end].gl_Position - side;
        EmitVertex();
    }
}
