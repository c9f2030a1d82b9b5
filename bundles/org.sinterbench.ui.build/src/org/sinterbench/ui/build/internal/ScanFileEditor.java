package org.sinterbench.ui.build.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.joml.Matrix4d;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporters;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanBlock;
import org.sinterbench.ui.Latest;
import org.sinterbench.ui.Workbenches;
import org.sinterbench.ui.canvas.Canvas3D;
import org.sinterbench.ui.canvas.Palette;
import org.sinterbench.ui.canvas.Scene3D;
import org.sinterbench.ui.document.DocumentEditor;
import org.sinterbench.ui.document.Export;
import org.sinterbench.ui.form.Form;

/** Shows a CLI or OVF file as a stack of layers. It changes nothing, but converts and hands slices on to a plate. */
public final class ScanFileEditor extends DocumentEditor<ScanFile> implements LayerDocument {
    private static final int LAYERS_DRAWN = 60;
    private static final int MOST_COORDINATES_DRAWN = 6_000_000;

    /** Set while loading, and afterwards only on the UI thread. */
    private volatile MachineProfile machine = MachineProfile.DEFAULT;

    private Canvas3D canvas;
    private LayerState layers;
    private float[] stack = {};

    @Override
    protected ScanFile load(Path file, Progress progress, Warnings warnings) {
        machine = OwnMachine.read();
        ScanFile opened = ScanFile.open(file, warnings, progress);
        if (!opened.summary().givesPower() && !opened.summary().isSlices()) {
            warnings.add("Where this file gives no power or speed, the defaults stand in for them.");
        }
        return opened;
    }

    @Override
    protected String nativeExtension() {
        return "";
    }

    @Override
    protected void save(ScanFile model, Path file, Progress progress) {
        throw new UnsupportedOperationException("a scan file is exported, not saved");
    }

    @Override
    protected void createContent(Composite parent) {
        canvas = new Canvas3D(parent);
        layers = new LayerState(canvas, this::fireChanged);
        LayerKeys.bind(canvas, () -> Optional.of(this));
        addListener(canvas, this::draw);
        ScanJob job = job();
        new Latest<float[]>(
                        canvas,
                        lines -> {
                            stack = lines;
                            draw();
                        },
                        canvas::setMessage)
                .request(progress -> stack(job, progress));
        if (model().summary().isSlices()) {
            banner().show(
                            "slices",
                            "This file holds slices that are not hatched yet.",
                            "Hatch on a Plate",
                            () -> Workbenches.open(file(), BuildEditor.ID));
        }
    }

    @Override
    protected void modelChanged(ScanFile model) {
        layers.setJob(job());
    }

    @Override
    public Optional<Form> form() {
        return Optional.of(Form.of(
                        MachineProfile.GROUPS,
                        machine.values(),
                        (parameter, values) -> setMachine(new MachineProfile(values)))
                .title("For estimates and export"));
    }

    @Override
    public List<Export> exports() {
        return ScanExports.of(
                snapshot(),
                Values.DEFAULTS.with(Exporters.CLI_EXPOSURE, model().summary().givesPower()));
    }

    /** The open file is left to the garbage collector, since a running job may outlive this editor. */
    @Override
    public Snapshot snapshot() {
        ScanJob job = job();
        return (warnings, progress) -> job;
    }

    @Override
    public MachineProfile machine() {
        return machine;
    }

    @Override
    public void setMachine(MachineProfile next) {
        machine = next;
        layers.setJob(job());
    }

    @Override
    public LayerState layers() {
        return layers;
    }

    private ScanJob job() {
        return model().asJob(machine, Values.DEFAULTS);
    }

    private void draw() {
        Bounds plate = machine.volume();
        Scene3D.Builder scene = Scene3D.builder()
                .plate(0, 0, plate.maxX(), plate.maxY())
                .frame(model().summary().bounds())
                .lines(stack, Palette.STEEL, 1);
        layers.shown().ifPresent(layer -> {
            FloatList marks = new FloatList();
            layer.scan()
                    .blocks()
                    .forEach(block -> Lines.addMarks(block, layer.scan().z(), marks));
            scene.lines(marks.toArray(), new Matrix4d(), Palette.ORANGE, 2, true)
                    .legend("Layer " + (layer.scan().index() + 1), Palette.ORANGE);
        });
        canvas.setScene(scene.build());
    }

    /** The polylines of some layers, or their hatches if they have nothing else. */
    private static float[] stack(ScanJob job, Progress progress) {
        FloatList lines = new FloatList();
        for (int layer = 0;
                layer < job.layerCount() && lines.size() < MOST_COORDINATES_DRAWN;
                layer += Math.max(1, job.layerCount() / LAYERS_DRAWN)) {
            progress.checkCancelled();
            List<ScanBlock> blocks = job.layer(layer, progress).blocks();
            List<ScanBlock> polylines = blocks.stream()
                    .filter(block -> block.shape() == ScanBlock.Shape.POLYLINE)
                    .toList();
            for (ScanBlock block : polylines.isEmpty() ? blocks : polylines) {
                Lines.addMarks(block, job.topZ(layer), lines);
            }
        }
        return lines.toArray();
    }
}
