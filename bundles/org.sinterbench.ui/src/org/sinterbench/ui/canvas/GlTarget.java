package org.sinterbench.ui.canvas;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2GL3;
import com.jogamp.opengl.GL3;
import java.nio.IntBuffer;

/** An off-screen frame buffer that grows to the largest picture asked of it. */
final class GlTarget {
    private final GL3 gl;
    private final int samples;
    private final int[] frameBuffer = new int[1];
    private final int[] renderBuffers = new int[2];
    private int capacityX;
    private int capacityY;
    private int width;
    private int height;
    private IntBuffer readback = Buffers.newDirectIntBuffer(0);

    GlTarget(GL3 gl, int samples) {
        this.gl = gl;
        this.samples = samples;
        gl.glGenFramebuffers(1, frameBuffer, 0);
        gl.glGenRenderbuffers(2, renderBuffers, 0);
    }

    void bind(int pictureWidth, int pictureHeight) {
        width = pictureWidth;
        height = pictureHeight;
        gl.glBindFramebuffer(GL.GL_FRAMEBUFFER, frameBuffer[0]);
        if (width > capacityX || height > capacityY) {
            capacityX = Math.max(capacityX, width);
            capacityY = Math.max(capacityY, height);
            attach(renderBuffers[0], GL.GL_RGBA8, GL.GL_COLOR_ATTACHMENT0);
            attach(renderBuffers[1], GL.GL_DEPTH_COMPONENT24, GL.GL_DEPTH_ATTACHMENT);
        }
        gl.glViewport(0, 0, width, height);
    }

    /** Returns the picture from the top row down, by way of a target that has no multisampling. */
    int[] read(GlTarget plain) {
        if (plain != this) {
            plain.bind(width, height);
            gl.glBindFramebuffer(GL.GL_READ_FRAMEBUFFER, frameBuffer[0]);
            gl.glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL.GL_COLOR_BUFFER_BIT, GL.GL_NEAREST);
            plain.bind(width, height);
            return plain.read(plain);
        }
        if (readback.capacity() < width * height) {
            readback = Buffers.newDirectIntBuffer(capacityX * capacityY);
        }
        gl.glReadPixels(0, 0, width, height, GL.GL_BGRA, GL2GL3.GL_UNSIGNED_INT_8_8_8_8_REV, readback);
        int[] pixels = new int[width * height];
        for (int row = 0; row < height; row++) {
            readback.get((height - 1 - row) * width, pixels, row * width, width);
        }
        return pixels;
    }

    private void attach(int renderBuffer, int format, int attachment) {
        gl.glBindRenderbuffer(GL.GL_RENDERBUFFER, renderBuffer);
        gl.glRenderbufferStorageMultisample(GL.GL_RENDERBUFFER, samples, format, capacityX, capacityY);
        gl.glFramebufferRenderbuffer(GL.GL_FRAMEBUFFER, attachment, GL.GL_RENDERBUFFER, renderBuffer);
    }
}
