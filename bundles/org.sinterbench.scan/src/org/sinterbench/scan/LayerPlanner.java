package org.sinterbench.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.PluginException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.scan.ScanBlock.Role;
import org.sinterbench.scan.ScanBlock.Skin;
import org.sinterbench.slice.Region;

/**
 * Turns slices into marks under one set of {@link ScanSettings}. Thread-safe. It works in two steps, so that copies of
 * a part are sliced and offset once: {@link #prepare} for the part, then {@link #plan} for each copy.
 */
public final class LayerPlanner {
    /** The most hatch vectors in the core, or in one skin, of one layer of one part. */
    public static final int MAX_VECTORS = 5_000_000;

    private final Values values;
    private final Extension<ScanStrategy> strategy;
    private final LineRules rules;
    private final double spacing;
    private final double angle;
    private final double rotation;
    private final int contourCount;
    private final double beamOffset;
    private final double contourSpacing;
    private final double hatchOffset;
    private final boolean contoursFirst;
    private final int upSkinLayers;
    private final int downSkinLayers;
    private final Exposure contour;
    private final Exposure core;
    private final Exposure upSkin;
    private final Exposure downSkin;

    /** Reads the settings, or throws {@link InputException} for a bad value or a strategy that is not installed. */
    public LayerPlanner(Values values) {
        values.validate(ParameterGroup.flatten(ScanSettings.groups(values)));
        this.values = values;
        strategy = ScanSettings.strategy(values);
        rules = LineRules.of(values);
        spacing = values.get(ScanSettings.HATCH);
        angle = values.get(ScanSettings.ANGLE);
        rotation = ScanSettings.effective(ScanSettings.ROTATE, values);
        contourCount = values.get(ScanSettings.CONTOURS);
        beamOffset = values.get(ScanSettings.BEAM_OFFSET);
        contourSpacing = values.get(ScanSettings.CONTOUR_SPACING);
        hatchOffset = values.get(ScanSettings.HATCH_OFFSET);
        contoursFirst = values.get(ScanSettings.CONTOURS_FIRST);
        upSkinLayers = values.get(ScanSettings.UP_SKIN_LAYERS);
        downSkinLayers = values.get(ScanSettings.DOWN_SKIN_LAYERS);
        contour = exposure(Role.CONTOUR, Skin.CORE, ScanSettings.CONTOUR_POWER, ScanSettings.CONTOUR_SPEED);
        core = exposure(Role.HATCH, Skin.CORE, ScanSettings.POWER, ScanSettings.SPEED);
        upSkin = exposure(Role.HATCH, Skin.UP, ScanSettings.UP_SKIN_POWER, ScanSettings.UP_SKIN_SPEED);
        downSkin = exposure(Role.HATCH, Skin.DOWN, ScanSettings.DOWN_SKIN_POWER, ScanSettings.DOWN_SKIN_SPEED);
    }

    private Exposure exposure(Role role, Skin skin, Parameter.Decimal power, Parameter.Decimal speed) {
        return new Exposure(role, skin, ScanSettings.effective(power, values), ScanSettings.effective(speed, values));
    }

    /**
     * Offsets a layer's contours and divides what they enclose into core and skins.
     *
     * @param stack gives the part's slice of any layer, and {@link Region#EMPTY} outside the part. It is asked once for
     *     this layer, and for its neighbours only if skins are on or a wall is too thin.
     */
    public PreparedLayer prepare(IntFunction<Region> stack, int layer) {
        Region outline = stack.apply(layer);
        List<Region> contours = new ArrayList<>();
        Region innermost = outline.inset(beamOffset);
        List<ThinWall> thinWalls = contourCount > 0
                ? ThinWall.find(stack, layer, outline, innermost, beamOffset)
                : tooThinToHatch(stack, layer, outline);
        for (int i = 0; i < contourCount && !innermost.isEmpty(); i++) {
            innermost = i == 0 ? innermost : outline.inset(beamOffset + i * contourSpacing);
            if (!innermost.isEmpty()) {
                contours.add(innermost);
            }
        }
        Region fill = innermost.inset(hatchOffset);
        // The plate is solid, so there is no loose powder below layer 0.
        Region down = skin(fill, stack, layer - Math.min(layer, downSkinLayers), layer);
        Region rest = fill.minus(down);
        Region up = skin(rest, stack, layer + 1, layer + 1 + upSkinLayers);
        return new PreparedLayer(outline, contours, rest.minus(up), up, down, thinWalls);
    }

    /** With no contour, a wall narrower than a hatch, or than the shortest vector, can slip between the marks. */
    private List<ThinWall> tooThinToHatch(IntFunction<Region> stack, int layer, Region outline) {
        double margin = beamOffset + hatchOffset + Math.max(spacing, rules.shortest()) / 2;
        return ThinWall.find(stack, layer, outline, outline.inset(margin), margin);
    }

    /** What some layer in a range leaves uncovered, less strips narrower than a hatch, which every slope would have. */
    private Region skin(Region fill, IntFunction<Region> stack, int fromLayer, int toLayer) {
        if (fromLayer >= toLayer) {
            return Region.EMPTY;
        }
        Region covered = fill;
        for (int layer = fromLayer; layer < toLayer && !covered.isEmpty(); layer++) {
            covered = covered.intersect(stack.apply(layer));
        }
        // Growing back by more than was taken restores the corners.
        return covered.isEmpty()
                ? fill
                : fill.minus(covered)
                        .inset(spacing / 2)
                        .inset(-spacing)
                        .intersect(fill)
                        .minus(covered);
    }

    /**
     * Plans one copy of a prepared layer, moved by {@code dx, dy}. Hatch lines belong to the plate's grid.
     *
     * @return the blocks in the order of exposure
     * @throws InputException beyond {@link #MAX_VECTORS}, or if the strategy has no use for an angle that was set
     * @throws PluginException if the strategy fails or marks outside its region
     */
    public List<ScanBlock> plan(PreparedLayer prepared, double dx, double dy, int layer, Progress progress) {
        progress.checkCancelled();
        List<ScanBlock> blocks = new ArrayList<>();
        hatch(prepared.downSkin().moved(dx, dy), downSkin, layer, progress, blocks);
        hatch(prepared.core().moved(dx, dy), core, layer, progress, blocks);
        hatch(prepared.upSkin().moved(dx, dy), upSkin, layer, progress, blocks);
        List<ScanBlock> outlines = new ArrayList<>();
        for (Region region : prepared.contours()) {
            List<ScanBlock> loops = new ArrayList<>();
            for (int i = 0; i < region.loopCount(); i++) {
                loops.add(contour.block(ScanBlock.Shape.POLYLINE, closed(region.loop(i), dx, dy)));
            }
            outlines.addAll(rules.shortestJumps() ? JumpOrder.shortened(loops) : loops);
        }
        blocks.addAll(contoursFirst ? 0 : blocks.size(), outlines);
        return Collections.unmodifiableList(blocks);
    }

    private static float[] closed(double[] loop, double dx, double dy) {
        float[] points = new float[loop.length + 2];
        for (int i = 0; i < loop.length; i += 2) {
            points[i] = (float) (loop[i] + dx);
            points[i + 1] = (float) (loop[i + 1] + dy);
        }
        points[loop.length] = points[0];
        points[loop.length + 1] = points[1];
        return points;
    }

    private void hatch(Region region, Exposure exposure, int layer, Progress progress, List<ScanBlock> blocks) {
        if (region.isEmpty()) {
            return;
        }
        double turned = (angle + layer * rotation) % 360;
        ScanContext context =
                new ScanContext(values, rules, layer, spacing, turned < 0 ? turned + 360 : turned, progress);
        BlockCollector collector = new BlockCollector(region, exposure, context);
        strategy.call(instance -> {
            instance.plan(region, context, collector);
            return instance;
        });
        Optional<String> stray = collector.strayMark();
        if (stray.isPresent()) {
            throw strategy.fault("marked outside its region on layer " + (layer + 1) + ", " + stray.get() + ".", null);
        }
        List<ScanBlock> hatches = collector.finish();
        boolean userTurned = angle != 0 || rotation != 0 && values.isSet(ScanSettings.ROTATE);
        if (userTurned && !hatches.isEmpty() && !context.angleWasRead()) {
            throw new InputException("The strategy \"" + strategy.id()
                    + "\" cannot be turned. Set the angle and the rotation per layer to 0.");
        }
        blocks.addAll(hatches);
    }

    static InputException tooManyVectors() {
        return new InputException("A layer would need more than " + Numbers.grouped(MAX_VECTORS)
                + " hatch vectors. Use a wider hatch spacing, or check the part's units.");
    }
}
