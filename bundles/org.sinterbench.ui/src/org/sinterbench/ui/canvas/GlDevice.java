package org.sinterbench.ui.canvas;

import com.jogamp.common.util.JarUtil;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.swt.widgets.Display;
import org.sinterbench.core.JobException;

/**
 * The one OpenGL context, off screen and on a thread of its own. A slow frame therefore never stalls the UI, canvases
 * share their buffers, and a view can move to another window.
 */
final class GlDevice {
    private static final int SAMPLES = 4;
    /** A software renderer draws more triangles than this without multisampling, which would halve its speed. */
    private static final int SOFTWARE_SMOOTH_TRIANGLES = 200_000;

    private static final ExecutorService THREAD = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "OpenGL");
        thread.setDaemon(true);
        return thread;
    });
    private static final GlBuffers BUFFERS = new GlBuffers();
    private static GlDevice device;
    private static String unavailable;
    private static boolean closesWithDisplay;

    private final GLAutoDrawable drawable;
    private final GL3 gl;
    private final boolean software;
    private final GlProgram.Programs programs;
    private final GlTarget smooth;
    private final GlTarget plain;

    private GlDevice() {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("jogl.disable.opengles", "true");
        JarUtil.setResolver(GlDevice::toFileUrl);
        GLProfile profile = GLProfile.get(GLProfile.GL3);
        drawable = GLDrawableFactory.getFactory(profile)
                .createDummyAutoDrawable(null, true, new GLCapabilities(profile), null);
        drawable.display();
        if (drawable.getContext().makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
            throw new GLException("no context could be made current");
        }
        gl = drawable.getGL().getGL3();
        software = !drawable.getContext().isHardwareRasterizer()
                || gl.glGetString(GL.GL_RENDERER).contains("llvmpipe");
        programs = GlProgram.Programs.compile(gl);
        int[] maxSamples = new int[1];
        gl.glGetIntegerv(GL.GL_MAX_SAMPLES, maxSamples, 0);
        smooth = new GlTarget(gl, Math.min(SAMPLES, maxSamples[0]));
        plain = new GlTarget(gl, 0);
        int[] vertexArray = new int[1];
        gl.glGenVertexArrays(1, vertexArray, 0);
        gl.glBindVertexArray(vertexArray[0]);
    }

    /** Call it on the UI thread. */
    static void register(Object owner) {
        if (!closesWithDisplay) {
            closesWithDisplay = true;
            Display.getCurrent().disposeExec(GlDevice::close);
        }
        THREAD.execute(() -> BUFFERS.register(owner));
    }

    /** Frees the buffers that only this owner used. */
    static void release(Object owner) {
        THREAD.execute(() -> BUFFERS.release(device == null ? null : device.gl, owner));
    }

    static int bufferCount() {
        return call(BUFFERS::count);
    }

    /** Draws and waits for the pixels, or throws {@link JobException} saying why there is no OpenGL. */
    static int[] render(Object owner, GlFrame.Subject subject, int width, int height, double density) {
        return call(() -> open().draw(owner, subject, width, height, density));
    }

    /** JOGL complains on the console of a connection that is still open at exit. A stuck driver is not waited for. */
    private static void close() {
        CompletableFuture.runAsync(
                        () -> {
                            if (device != null) {
                                BUFFERS.releaseAll(device.gl);
                                device.drawable.getContext().release();
                                device.drawable.destroy();
                            }
                            device = null;
                            unavailable = "The workbench is closing.";
                        },
                        THREAD)
                .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                .exceptionally(harmless -> null)
                .join();
    }

    private static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, THREAD).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }

    private static GlDevice open() {
        if (device == null && unavailable == null) {
            try {
                device = new GlDevice();
            } catch (RuntimeException | LinkageError e) {
                unavailable =
                        "The 3D picture needs OpenGL 3.2, which this display does not offer. Everything else works.\n"
                                + "Installing or updating the graphics driver may help.\n\nJOGL reports: "
                                + Objects.toString(e.getMessage(), e.toString());
            }
        }
        if (device == null) {
            throw new JobException(unavailable);
        }
        return device;
    }

    private int[] draw(Object owner, GlFrame.Subject subject, int width, int height, double density) {
        long triangles = subject.scene().solids.stream()
                .mapToLong(solid -> solid.mesh.triangleCount())
                .sum();
        GlTarget target = software && (triangles > SOFTWARE_SMOOTH_TRIANGLES || density > 1) ? plain : smooth;
        target.bind(width, height);
        BUFFERS.drawing(gl, owner, () -> new GlFrame(gl, programs, BUFFERS, subject, width, height, density).draw());
        int[] pixels = target.read(plain);
        int error = gl.glGetError();
        if (error != GL.GL_NO_ERROR) {
            throw new JobException(
                    error == GL.GL_OUT_OF_MEMORY
                            ? "The graphics card has too little memory for this scene."
                            : "The graphics driver reported OpenGL error " + error + ".");
        }
        return pixels;
    }

    /** JOGL looks for its native jars beside its own, and needs a properly escaped file URL for that. */
    private static URL toFileUrl(URL url) {
        try {
            URL resolved = FileLocator.resolve(url);
            return new URL(new URI(resolved.getProtocol(), resolved.getFile(), null).toASCIIString());
        } catch (IOException | URISyntaxException e) {
            return url;
        }
    }
}
