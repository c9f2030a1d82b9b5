package org.sinterbench.ui.canvas;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Buffers by the identity of their arrays. One lives while the last frame of some canvas used it. OpenGL thread only.
 */
final class GlBuffers {
    private final Map<Object, Integer> names = new IdentityHashMap<>();
    private final Map<Object, Set<Object>> arraysByOwner = new HashMap<>();
    /** Arrays compare by identity, so a plain set does. */
    private Set<Object> used = new HashSet<>();

    void register(Object owner) {
        arraysByOwner.put(owner, Set.of());
    }

    void release(GL3 gl, Object owner) {
        arraysByOwner.remove(owner);
        sweep(gl);
    }

    void releaseAll(GL3 gl) {
        arraysByOwner.clear();
        sweep(gl);
    }

    int count() {
        return names.size();
    }

    /** Runs a frame's drawing. A frame that arrives after its owner's release keeps nothing. */
    void drawing(GL3 gl, Object owner, Runnable frame) {
        try {
            frame.run();
        } finally {
            arraysByOwner.replace(owner, used);
            used = new HashSet<>();
            sweep(gl);
        }
    }

    int bind(GL3 gl, int target, float[] array) {
        return bind(gl, target, array, FloatBuffer.wrap(array));
    }

    int bind(GL3 gl, int target, int[] array) {
        return bind(gl, target, array, IntBuffer.wrap(array));
    }

    private int bind(GL3 gl, int target, Object array, Buffer content) {
        used.add(array);
        int name = names.computeIfAbsent(array, absent -> {
            int[] created = new int[1];
            gl.glGenBuffers(1, created, 0);
            gl.glBindBuffer(target, created[0]);
            gl.glBufferData(target, (long) Float.BYTES * content.capacity(), content, GL.GL_STATIC_DRAW);
            return created[0];
        });
        gl.glBindBuffer(target, name);
        return name;
    }

    private void sweep(GL3 gl) {
        Set<Object> unused = new HashSet<>(names.keySet());
        arraysByOwner.values().forEach(unused::removeAll);
        unused.forEach(array -> gl.glDeleteBuffers(1, new int[] {names.remove(array)}, 0));
    }
}
