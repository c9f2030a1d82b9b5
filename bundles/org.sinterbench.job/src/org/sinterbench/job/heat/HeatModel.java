package org.sinterbench.job.heat;

import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Unit;
import org.sinterbench.core.parameter.Values;

/**
 * The top of a part as a plate that the beam warms, that conducts within its outline, and that loses heat to the part
 * below with the time constant {@code depth * depth / diffusivity}. Powder insulates.
 *
 * @param diffusivity in square mm per second
 * @param heatCapacity in joules per cubic mm and kelvin
 * @param absorptivity the share of the beam's power that stays in the part
 * @param depth over which temperature is averaged, in mm
 */
public record HeatModel(double diffusivity, double heatCapacity, double absorptivity, double depth) {
    private static final Parameter.Decimal DIFFUSIVITY = new Parameter.Decimal(
            "heat-diffusivity",
            "Diffusivity",
            Unit.SQUARE_MM_PER_SECOND,
            0.01,
            200,
            5.0,
            "The solid's thermal diffusivity. The default is stainless steel's.");
    private static final Parameter.Decimal CAPACITY = new Parameter.Decimal(
            "heat-capacity",
            "Capacity (J/cm\u00B3K)",
            Unit.NONE,
            0.1,
            20,
            4.0,
            "The solid's density times its specific heat.");
    private static final Parameter.Decimal ABSORPTIVITY = new Parameter.Decimal(
            "heat-absorptivity",
            "Absorptivity",
            Unit.PERCENT,
            1,
            100,
            40.0,
            "The share of the beam's power that stays in the part.");
    private static final Parameter.Decimal DEPTH = new Parameter.Decimal(
            "heat-depth",
            "Depth",
            Unit.MM,
            0.1,
            100,
            5.0,
            "The depth over which temperature is averaged: about as far as heat travels during one layer.");

    /** The declarations. They bear on the estimate only, never on the marks. */
    public static final ParameterGroup GROUP =
            ParameterGroup.of("Heat estimate", DIFFUSIVITY, CAPACITY, ABSORPTIVITY, DEPTH);

    public static HeatModel of(Values values) {
        return new HeatModel(
                values.get(DIFFUSIVITY),
                values.get(CAPACITY) / 1000,
                values.get(ABSORPTIVITY) / 100,
                values.get(DEPTH));
    }

    /** The time constant of cooling, in seconds. */
    public double coolingTime() {
        return depth * depth / diffusivity;
    }
}
