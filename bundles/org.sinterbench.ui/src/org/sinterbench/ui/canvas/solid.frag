const int STOPS = 5; // as many as every ColorMap has
uniform vec4 color;
uniform vec4 backColor;
uniform vec4 capColor;
uniform vec4 stops[STOPS];
uniform vec4 forward;
uniform vec4 footprint;
uniform float low;
uniform float high;
uniform float sectionZ;
uniform bool mapped;
uniform bool capped;
uniform bool twoSided;
uniform bool lit;
#ifdef PAINTED
uniform isamplerBuffer triangleColors;
#endif
in vec3 world;
in vec3 seen;
in float value;
out vec4 fragment;

// A back face seen through the section stands for the cut surface in front of it.
bool isCap() {
    vec2 entry = world.xy + forward.xy * (sectionZ - world.z) / forward.z;
    return all(greaterThanEqual(entry, footprint.xy)) && all(lessThanEqual(entry, footprint.zw));
}

void main() {
    // Facet normals from screen derivatives: edges stay crisp, and vertices stay shared.
    vec3 normal = normalize(cross(dFdx(seen), dFdy(seen)));
    vec3 base = color.rgb;
    if (mapped && !isnan(value)) {
        float at = (high == low ? 0.5 : clamp((value - low) / (high - low), 0.0, 1.0)) * float(STOPS - 1);
        int below = min(int(at), STOPS - 2);
        base = mix(stops[below].rgb, stops[below + 1].rgb, at - float(below));
    }
    bool back = lit && !twoSided && !gl_FrontFacing;
    if (back) {
        base = backColor.rgb;
    }
#ifdef PAINTED
    int rgb = texelFetch(triangleColors, gl_PrimitiveID).r;
    if (rgb != 0) {
        base = vec3((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255) / 255.0;
    }
#endif
    if (back && capped && isCap()) {
        base = capColor.rgb;
    } else if (lit) {
        float key = max(dot(normal, normalize(vec3(-0.35, 0.65, 0.68))), 0.0);
        float fill = max(dot(normal, normalize(vec3(0.75, -0.2, 0.6))), 0.0);
        float light = 0.38 + 0.52 * key + 0.10 * fill + 0.16 * normal.z;
        base = mapped ? base * mix(light, 1.0, 0.4) : base * light + 0.08 * pow(key, 24.0);
    }
    fragment = vec4(base, color.a);
}
