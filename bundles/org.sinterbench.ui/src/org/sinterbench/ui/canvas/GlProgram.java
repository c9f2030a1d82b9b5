package org.sinterbench.ui.canvas;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES2;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GL3ES3;
import com.jogamp.opengl.GLException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.joml.Matrix4dc;

/** A linked shader program. The sources lie beside this class. */
final class GlProgram {
    static final int POSITION = 0;
    static final int SCALAR = 1;
    private static final int LOG_BYTES = 2000;

    private final GL3 gl;
    private final int name;

    /** All that a frame needs. Reading a triangle's index slows some drivers, so only {@code painted} does. */
    record Programs(GlProgram solid, GlProgram painted, GlProgram lines, GlProgram flat) {
        static Programs compile(GL3 gl) {
            return new Programs(
                    new GlProgram(gl, "", "solid.vert", "solid.frag"),
                    new GlProgram(gl, "#define PAINTED\n", "solid.vert", "solid.frag"),
                    new GlProgram(gl, "", "flat.vert", "lines.geom", "flat.frag"),
                    new GlProgram(gl, "", "flat.vert", "flat.frag"));
        }
    }

    private GlProgram(GL3 gl, String defines, String... files) {
        this.gl = gl;
        name = gl.glCreateProgram();
        for (String file : files) {
            int shader = gl.glCreateShader(
                    file.endsWith(".vert")
                            ? GL2ES2.GL_VERTEX_SHADER
                            : file.endsWith(".frag") ? GL2ES2.GL_FRAGMENT_SHADER : GL3ES3.GL_GEOMETRY_SHADER);
            gl.glShaderSource(shader, 1, new String[] {"#version 150\n" + defines + source(file)}, null);
            gl.glCompileShader(shader);
            gl.glAttachShader(name, shader);
            gl.glDeleteShader(shader);
        }
        gl.glBindAttribLocation(name, POSITION, "position");
        gl.glBindAttribLocation(name, SCALAR, "scalar");
        gl.glLinkProgram(name);
        int[] result = new int[1];
        gl.glGetProgramiv(name, GL2ES2.GL_LINK_STATUS, result, 0);
        if (result[0] != GL.GL_TRUE) {
            byte[] log = new byte[LOG_BYTES];
            gl.glGetProgramInfoLog(name, log.length, result, 0, log, 0);
            throw new GLException(files[0] + ": " + new String(log, 0, result[0], StandardCharsets.UTF_8));
        }
    }

    GlProgram use() {
        gl.glUseProgram(name);
        return this;
    }

    void set(String uniform, Matrix4dc matrix) {
        gl.glUniformMatrix4fv(gl.glGetUniformLocation(name, uniform), 1, false, matrix.get(new float[16]), 0);
    }

    void set(String uniform, double value) {
        gl.glUniform1f(gl.glGetUniformLocation(name, uniform), (float) value);
    }

    void set(String uniform, boolean value) {
        gl.glUniform1i(gl.glGetUniformLocation(name, uniform), value ? 1 : 0);
    }

    void set(String uniform, double x, double y, double z, double w) {
        gl.glUniform4f(gl.glGetUniformLocation(name, uniform), (float) x, (float) y, (float) z, (float) w);
    }

    void setColor(String uniform, int color, double opacity) {
        int rgb = Palette.resolve(color);
        set(uniform, (rgb >> 16 & 0xFF) / 255.0, (rgb >> 8 & 0xFF) / 255.0, (rgb & 0xFF) / 255.0, opacity);
    }

    private static String source(String file) {
        try (InputStream in = GlProgram.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
