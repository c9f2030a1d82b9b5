package org.sinterbench.job.plate;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.InputException;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Model;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.ScanSettings;

/** A grid of coupons over power, speed and hatch spacing. */
public final class ParameterStudy {
    public static final Axis POWER = Axis.of(ScanSettings.POWER, 100, 200, 5);
    public static final Axis SPEED = Axis.of(ScanSettings.SPEED, 600, 1400, 5);
    public static final Axis HATCH = Axis.of(ScanSettings.HATCH, 0.08, 0.12, 3);
    public static final Parameter.Decimal SIDE = new Parameter.Decimal(
            "coupon-side", "Side", Unit.MM, 0.5, 200, 10.0, "The side of a coupon's square footprint.");
    public static final Parameter.Decimal HEIGHT =
            new Parameter.Decimal("coupon-height", "Height", Unit.MM, 0.01, 200, 5.0, "A coupon's height.");
    public static final Parameter.Decimal GAP = new Parameter.Decimal(
            "coupon-gap",
            "Gap",
            Unit.MM,
            0.1,
            100,
            5.0,
            "The space between coupons. Blocks of one hatch spacing are twice as far apart.");

    public static final List<ParameterGroup> GROUPS =
            List.of(POWER.group(), SPEED.group(), HATCH.group(), ParameterGroup.of("Coupons", SIDE, HEIGHT, GAP));

    private static final int SIGNIFICANT_DIGITS = 6;

    /** Evenly spaced values of one setting. */
    public record Axis(Parameter.Decimal setting, Parameter.Decimal from, Parameter.Decimal to, Parameter.Whole steps) {
        private static Axis of(Parameter.Decimal setting, double from, double to, int steps) {
            return new Axis(
                    setting,
                    new Parameter.Decimal(
                            setting.key() + "-from",
                            "From",
                            setting.unit(),
                            setting.min(),
                            setting.max(),
                            from,
                            "The first value."),
                    new Parameter.Decimal(
                            setting.key() + "-to",
                            "To",
                            setting.unit(),
                            setting.min(),
                            setting.max(),
                            to,
                            "The last value."),
                    new Parameter.Whole(
                            setting.key() + "-steps",
                            "Values",
                            Unit.NONE,
                            1,
                            20,
                            steps,
                            "How many values; 1 uses only the first."));
        }

        private ParameterGroup group() {
            return ParameterGroup.of(setting.label(), from, to, steps);
        }

        private double value(Values study, int step) {
            double share = step == 0 ? 0 : step / (study.get(steps) - 1.0);
            return Numbers.parse(Numbers.significant(
                    study.get(from) + share * (study.get(to) - study.get(from)), SIGNIFICANT_DIGITS));
        }
    }

    private ParameterStudy() {}

    /**
     * Makes the coupons, centred on the plate: power rises to the right and speed to the back, in one block for each
     * hatch spacing. Their other settings come from {@code recipe}.
     *
     * @throws InputException if the grid does not fit on the plate
     */
    public static List<Part> coupons(Values study, Values recipe, MachineProfile machine) {
        Bounds plate = machine.volume();
        double gap = study.get(GAP);
        double pitch = study.get(SIDE) + gap;
        int powers = study.get(POWER.steps());
        int speeds = study.get(SPEED.steps());
        int blocks = study.get(HATCH.steps());
        double blockX = powers * pitch + gap;
        double blockY = speeds * pitch + gap;
        int across = Math.max(1, Math.min(blocks, (int) ((plate.sizeX() + 2 * gap) / blockX)));
        double width = across * blockX - 2 * gap;
        double depth = Math.ceil((double) blocks / across) * blockY - 2 * gap;
        if (width > plate.sizeX() || depth > plate.sizeY()) {
            throw new InputException("The coupons need " + Numbers.format(width, 1) + " x " + Numbers.format(depth, 1)
                    + " mm, more than the plate has. Use fewer values, or smaller coupons or gaps.");
        }
        Model coupon = Model.of(box((float) (double) study.get(SIDE), (float) (double) study.get(HEIGHT)));
        List<Part> coupons = new ArrayList<>();
        for (int i = 0; i < powers * speeds * blocks; i++) {
            int column = i % powers;
            int row = i / powers % speeds;
            int block = i / powers / speeds;
            double power = POWER.value(study, column);
            double speed = SPEED.value(study, row);
            double hatch = HATCH.value(study, block);
            double x = (plate.sizeX() - width + study.get(SIDE)) / 2 + block % across * blockX + column * pitch;
            double y = (plate.sizeY() - depth + study.get(SIDE)) / 2 + block / across * blockY + row * pitch;
            String name = "P" + Numbers.exact(power) + " V" + Numbers.exact(speed) + " H" + Numbers.exact(hatch);
            coupons.add(Part.of(name, coupon)
                    .at(x, y)
                    .withRecipe(recipe.with(ScanSettings.POWER, power)
                            .with(ScanSettings.SPEED, speed)
                            .with(ScanSettings.HATCH, hatch)));
        }
        return coupons;
    }

    private static Mesh box(float side, float height) {
        float[] coordinates = {
            0, 0, 0, side, 0, 0, side, side, 0, 0, side, 0, 0, 0, height, side, 0, height, side, side, height, 0, side,
            height
        };
        return new Mesh(coordinates, new int[] {
            0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7
        });
    }
}
