package org.sinterbench.ui.canvas;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2ES3;
import com.jogamp.opengl.GL2GL3;
import com.jogamp.opengl.GL3;
import java.util.Comparator;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.ui.internal.Theme;

/** Draws one picture of a 3D scene into the bound frame buffer. */
final class GlFrame {
    private static final int BACK_FACE = 0xC2508F;
    /** Brings lines and points forward, as a share of the depth range, so that a surface does not hide its own. */
    private static final double MARK_BIAS = 4e-4;

    private final GL3 gl;
    private final GlProgram.Programs programs;
    private final GlBuffers buffers;
    private final Subject subject;
    private final Scene3D scene;
    private final int width;
    private final int height;
    private final double density;
    private final Matrix4d view;
    private final Matrix4d projection;

    /** All that decides a picture but its size. */
    record Subject(Scene3D scene, Camera camera, boolean wireframe, Theme theme) {}

    GlFrame(
            GL3 gl,
            GlProgram.Programs programs,
            GlBuffers buffers,
            Subject subject,
            int width,
            int height,
            double density) {
        this.gl = gl;
        this.programs = programs;
        this.buffers = buffers;
        this.subject = subject;
        this.width = width;
        this.height = height;
        this.density = density;
        scene = subject.scene();
        view = subject.camera().view();
        double mmPerPixel = 1 / (subject.camera().scale() * density);
        double distance = -view.transformPosition(Camera.centre(scene.extent)).z;
        double reach = Math.max(scene.extent.diagonal(), mmPerPixel);
        projection = new Matrix4d()
                .orthoSymmetric(width * mmPerPixel, height * mmPerPixel, distance - reach, distance + reach);
    }

    void draw() {
        int paper = subject.theme().paper();
        gl.glClearColor((paper >> 16) / 255f, (paper >> 8 & 0xFF) / 255f, (paper & 0xFF) / 255f, 1);
        gl.glDepthMask(true);
        gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL.GL_BLEND);
        gl.glBlendFunc(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA);
        gl.glEnable(GL3.GL_PROGRAM_POINT_SIZE);
        gl.glDepthFunc(GL.GL_LEQUAL);
        gl.glDisable(GL.GL_DEPTH_TEST);
        if (scene.plate != null) {
            drawPlate(paper);
        }
        gl.glEnable(GL.GL_DEPTH_TEST);
        scene.solids.stream().filter(solid -> solid.opacity >= 1).forEach(this::drawSolid);
        scene.marks.stream().filter(marks -> !marks.onTop()).forEach(this::drawMarks);
        gl.glDepthMask(false);
        scene.solids.stream()
                .filter(solid -> solid.opacity < 1)
                .sorted(Comparator.comparingDouble(solid -> view.transformPosition(Camera.centre(solid.bounds())).z))
                .forEach(this::drawSolid);
        gl.glDisable(GL.GL_DEPTH_TEST);
        scene.marks.stream().filter(Scene3D.Marks::onTop).forEach(this::drawMarks);
    }

    /** The plate lies behind everything, so that it hides neither an underside nor a part that has sunk into it. */
    private void drawPlate(int paper) {
        int ink = subject.theme().ink();
        Matrix4d identity = new Matrix4d();
        drawFlat(
                programs.flat(),
                GL.GL_TRIANGLES,
                new Scene3D.Marks(scene.plate.face(), false, identity, Palette.mix(paper, ink, 0.05), 1, false));
        drawMarks(new Scene3D.Marks(scene.plate.grid(), true, identity, Palette.mix(paper, ink, 0.14), 1, false));
        drawMarks(new Scene3D.Marks(scene.plate.rim(), true, identity, Palette.mix(paper, ink, 0.45), 1.5, false));
    }

    private void drawMarks(Scene3D.Marks marks) {
        drawFlat(marks.lines() ? programs.lines() : programs.flat(), marks.lines() ? GL.GL_LINES : GL.GL_POINTS, marks);
    }

    private void drawFlat(GlProgram program, int mode, Scene3D.Marks marks) {
        program.use()
                .set(
                        "toClip",
                        new Matrix4d()
                                .translation(0, 0, -MARK_BIAS)
                                .mul(projection)
                                .mul(view)
                                .mul(marks.matrix()));
        program.set("size", marks.size() * density);
        program.set("viewport", 0, 0, width, height);
        program.set("isDot", mode == GL.GL_POINTS);
        program.setColor("color", marks.color(), 1);
        attribute(GlProgram.POSITION, 3, marks.xyz());
        gl.glDrawArrays(mode, 0, marks.xyz().length / 3);
    }

    private void drawSolid(Solid solid) {
        GlProgram program = (solid.triangleColors == null ? programs.solid() : programs.painted()).use();
        Bounds box = solid.bounds();
        boolean cut = solid.clipped && scene.sectionZ < box.maxZ();
        Vector3d forward = subject.camera().forward();
        program.set("toWorld", solid.matrix);
        program.set("toView", new Matrix4d(view).mul(solid.matrix));
        program.set("projection", projection);
        program.set("sectionZ", cut ? scene.sectionZ : box.maxZ() + box.diagonal() + 1);
        program.set("capped", cut && forward.z < 0 && !subject.wireframe());
        program.set("forward", forward.x, forward.y, forward.z, 0);
        program.set("footprint", box.minX(), box.minY(), box.maxX(), box.maxY());
        program.set("twoSided", solid.twoSided || solid.opacity < 1);
        program.set("lit", !subject.wireframe());
        program.setColor(
                "color",
                subject.wireframe() ? Palette.mix(solid.color, Palette.INK, 0.45) : solid.color,
                solid.opacity);
        program.setColor("backColor", BACK_FACE, 1);
        program.setColor("capColor", Palette.ORANGE, 1);
        program.set("mapped", solid.scalars != null);
        if (solid.scalars != null) {
            bindScalars(program, solid);
        }
        if (solid.triangleColors != null) {
            gl.glTexBuffer(
                    GL2ES3.GL_TEXTURE_BUFFER,
                    GL2ES3.GL_R32I,
                    buffers.bind(gl, GL2ES3.GL_TEXTURE_BUFFER, solid.triangleColors));
        }
        attribute(GlProgram.POSITION, 3, solid.mesh.coordinates());
        buffers.bind(gl, GL.GL_ELEMENT_ARRAY_BUFFER, solid.mesh.corners());
        gl.glFrontFace(solid.matrix.determinant3x3() < 0 ? GL.GL_CW : GL.GL_CCW);
        gl.glPolygonMode(GL.GL_FRONT_AND_BACK, subject.wireframe() ? GL2GL3.GL_LINE : GL2GL3.GL_FILL);
        gl.glEnable(GL2GL3.GL_CLIP_DISTANCE0);
        gl.glDrawElements(GL.GL_TRIANGLES, solid.mesh.corners().length, GL.GL_UNSIGNED_INT, 0);
        gl.glDisable(GL2GL3.GL_CLIP_DISTANCE0);
        gl.glPolygonMode(GL.GL_FRONT_AND_BACK, GL2GL3.GL_FILL);
        gl.glDisableVertexAttribArray(GlProgram.SCALAR);
        if (solid.triangleColors != null) {
            gl.glTexBuffer(GL2ES3.GL_TEXTURE_BUFFER, GL2ES3.GL_R32I, 0);
        }
    }

    private void bindScalars(GlProgram program, Solid solid) {
        int[] stops = solid.scale.map().stops();
        for (int i = 0; i < stops.length; i++) {
            program.setColor("stops[" + i + "]", stops[i], 1);
        }
        program.set("low", solid.scale.low());
        program.set("high", solid.scale.high());
        attribute(GlProgram.SCALAR, 1, solid.scalars);
    }

    private void attribute(int index, int size, float[] values) {
        buffers.bind(gl, GL.GL_ARRAY_BUFFER, values);
        gl.glVertexAttribPointer(index, size, GL.GL_FLOAT, false, 0, 0);
        gl.glEnableVertexAttribArray(index);
    }
}
